//! Finders that also keep each token's role.

use core::ops::Range;

use token_core::Span;

use super::{Eager, Lazy, Tracker};
use crate::describe::kind_id::KindId;
use crate::kernel::batch::{Batch, CAPACITY};
use crate::route::reader::GoalFinder;
use crate::syntax::automaton::{Lexeme, StateId, Taken};
use crate::syntax::nesting::Part;
use crate::syntax::stack::TooDeep;
use crate::{Dialect, Goal, Kind, Lexer, Role};

/// For a whole text. The goals are found as without roles, so the tokens are the same.
#[derive(Clone)]
pub(crate) struct BatchRoles<'a> {
    lazy: Lazy<'a>,
    tracker: Tracker,
    roles: [Option<Role>; CAPACITY],
    len: usize,
}

impl<'a> BatchRoles<'a> {
    #[inline]
    pub(crate) fn new(lexer: &Lexer<'a>) -> Self {
        Self { lazy: Lazy::new(lexer), tracker: Tracker::new(lexer), roles: [None; _], len: 0 }
    }

    /// The role of the token at `index` in the batch.
    #[inline(always)]
    pub(crate) const fn get(&self, index: usize) -> Option<Role> {
        self.roles[index % CAPACITY]
    }

    /// It must be told when a batch starts.
    #[inline(always)]
    pub(crate) const fn clear(&mut self) {
        self.len = 0;
    }

    /// Goes by the tables, and by the rules for each token that those decline.
    #[inline(never)]
    fn note_code<const TYPES: bool>(
        &mut self,
        lexer: &Lexer<'a>,
        batch: &mut Batch,
        mut index: usize,
    ) {
        let Self { tracker, roles, .. } = self;
        // In JSX, the kernel often stops at one of these.
        let after = match lexer.first_bytes() {
            [first @ (b'{' | b'}' | b'<'), ..] => KindId::from(*first),
            _ => KindId::END,
        };
        batch.set_next(after);
        let ids = batch.ids_and_next();
        loop {
            let Tracker { automaton, same_line, .. } = tracker;
            index = automaton.advance_in_bulk::<TYPES>(ids, roles, index, same_line);
            if index == batch.len() {
                return;
            }
            roles[index] = by_rules::<TYPES>(tracker, lexer, batch.get(index));
            index += 1;
        }
    }
}

impl<'a> GoalFinder<'a> for BatchRoles<'a> {
    const TAKES_NOTES: bool = true;

    #[inline(always)]
    fn goal<const EXTENDED: bool>(&mut self, lexer: &Lexer<'a>, history: &[KindId]) -> Goal {
        self.lazy.goal::<EXTENDED>(lexer, history)
    }

    #[inline(always)]
    fn note<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'a>,
        token: (KindId, Span<u32>),
        part: Part,
    ) -> Result<(), TooDeep> {
        let taken_in = self.tracker.follow::<EXTENDED>(lexer, token, part)?;
        self.roles[self.len % CAPACITY] = role(&mut self.tracker, lexer, token, part, taken_in);
        self.len += 1;
        Ok(())
    }

    #[inline(always)]
    fn note_all<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'a>,
        batch: &mut Batch,
        indices: Range<usize>,
    ) {
        match lexer.options.dialect {
            _ if indices.is_empty() => {}
            Dialect::Es4 => {}
            Dialect::Ts | Dialect::Tsx if EXTENDED => {
                self.note_code::<true>(lexer, batch, indices.start);
            }
            _ => self.note_code::<false>(lexer, batch, indices.start),
        }
        self.len = indices.end;
    }

    fn abandon_islands(&mut self, count: usize) {
        self.tracker.abandon_islands(count);
    }
}

/// For one token, with the finder of a [`Resumable`](crate::Resumable).
pub(crate) struct OneRole<'e> {
    pub(crate) eager: &'e mut Eager,
    pub(crate) role: Option<Role>,
}

impl<'a> GoalFinder<'a> for OneRole<'_> {
    const TAKES_NOTES: bool = true;

    fn goal<const EXTENDED: bool>(&mut self, lexer: &Lexer<'a>, history: &[KindId]) -> Goal {
        self.eager.goal::<EXTENDED>(lexer, history)
    }

    #[inline(never)]
    fn note<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'a>,
        token: (KindId, Span<u32>),
        part: Part,
    ) -> Result<(), TooDeep> {
        let taken_in = self.eager.follow::<EXTENDED>(lexer, token, part)?;
        self.role = role(&mut self.eager.tracker, lexer, token, part, taken_in);
        Ok(())
    }

    fn abandon_islands(&mut self, count: usize) {
        self.eager.abandon_islands(count);
    }
}

#[inline(never)]
fn by_rules<const TYPES: bool>(
    tracker: &mut Tracker,
    lexer: &Lexer<'_>,
    token: (KindId, Span<u32>),
) -> Option<Role> {
    // With an allocator, nothing is too deep.
    let taken_in = tracker.follow::<TYPES>(lexer, token, Part::Code).ok()?;
    role(tracker, lexer, token, Part::Code, taken_in)
}

/// The role of the token that `tracker` has just followed.
#[inline(always)]
fn role(
    tracker: &mut Tracker,
    lexer: &Lexer<'_>,
    (id, span): (KindId, Span<u32>),
    part: Part,
    taken_in: Option<StateId>,
) -> Option<Role> {
    let (dialect, Tracker { automaton, horizon, .. }) = (lexer.options.dialect, tracker);
    let Some(state) = taken_in else { return in_element(id, part) };
    let (has_types, terminal, text) =
        (dialect.has_types(), lexer.scanner.vocabulary.terminal(id)?, lexer.written(span));
    let is_reserved = match id.kind_in_table()? {
        _ if dialect == Dialect::Es4 => return None,
        Kind::Keyword(_) => !terminal.is_name(),
        Kind::Identifier | Kind::PrivateName => false,
        Kind::Punctuator(_) if has_types && matches!(text, [b'<' | b'>', ..]) => false,
        _ => return None,
    };
    let lexeme = Lexeme { terminal, text, same_line: true };
    horizon.look(lexer, span.range().end, |ahead| {
        automaton.role(&Taken { lexeme, is_reserved, has_types, state, ahead: ahead.clone() })
    })
}

/// The role of a token that is no code.
#[inline(always)]
const fn in_element(id: KindId, part: Part) -> Option<Role> {
    match (part, id) {
        (Part::Attribute, _) => Some(Role::Attribute),
        (Part::TypeArguments, _) | (Part::IslandEnd, KindId::GT) => Some(Role::Type),
        (Part::Element, _)
        | (
            Part::Markup,
            KindId::IDENTIFIER
            | KindId::DOT
            | KindId::COLON
            | KindId::LT
            | KindId::SLASH
            | KindId::GT,
        ) => Some(Role::Tag),
        _ => None,
    }
}
