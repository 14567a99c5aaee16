//! Reads a text into tokens, and asks a [`GoalFinder`] about the few that depend on the program so far.
//!
//! Throughout this folder, `EXTENDED` says that the dialect may have JSX or types. Without it, the
//! compiler leaves out all that reads those.

use core::ops::Range;

use token_core::Span;

use crate::arch::VectorUnit;
use crate::describe::kind_id::KindId;
use crate::kernel::batch::Batch;
use crate::scan::ahead::Horizon;
use crate::syntax::nesting::{Frame, Nesting, Part};
use crate::syntax::stack::TooDeep;
use crate::{Error, ErrorKind, Goal, Kind, Lexer, Token};

/// Knows whether an operand is due.
pub(crate) trait GoalFinder<'a> {
    /// Whether [`note`](Self::note) does anything, so that each id must be settled at once.
    const TAKES_NOTES: bool;

    /// The goal of the `/`, or JSX's `<`, that `lexer` is at. [`Goal::Re`] makes an element of the
    /// `<`. `history` has the ids of some tokens before it.
    fn goal<const EXTENDED: bool>(&mut self, lexer: &Lexer<'a>, history: &[KindId]) -> Goal;

    /// Takes note of a token. It is called once for each, in order.
    fn note<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'a>,
        token: (KindId, Span<u32>),
        part: Part,
    ) -> Result<(), TooDeep>;

    /// The same for the last tokens of a batch, which are code. Any that nests too deeply is marked so.
    #[inline(always)]
    fn note_all<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'a>,
        batch: &mut Batch,
        indices: Range<usize>,
    ) {
        for index in indices {
            if self.note::<EXTENDED>(lexer, batch.get(index), Part::Code).is_err() {
                batch.set_id(index, KindId::TOO_DEEP);
            }
        }
    }

    /// Takes note that the repair of an element has left `count` islands.
    fn abandon_islands(&mut self, count: usize);
}

#[derive(Clone)]
pub(crate) struct Reader<'a> {
    pub(crate) lexer: Lexer<'a>,
    pub(crate) nesting: Nesting,
    /// The last token is a number, and what touches it may be an error.
    pub(super) touches_number: bool,
    /// What has been read to repair an element.
    pub(crate) horizon: Horizon,
    /// What runs the kernel.
    pub(crate) unit: Option<VectorUnit>,
}

/// A token and its id.
pub(super) type Found = (KindId, Token);

impl<'a> Reader<'a> {
    /// A reader that leaves every token to the scanner.
    #[inline]
    pub(crate) fn new(lexer: Lexer<'a>) -> Self {
        Self {
            lexer,
            nesting: Nesting::new(),
            touches_number: false,
            horizon: Horizon::default(),
            unit: None,
        }
    }

    /// A reader whose [`fill`](Self::fill) takes the kernel, if the processor has one.
    #[inline]
    pub(crate) fn with_kernel(lexer: Lexer<'a>) -> Self {
        Self { unit: VectorUnit::available().next(), ..Self::new(lexer) }
    }

    /// Reads one token.
    #[cfg(feature = "alloc")]
    pub(crate) fn next_token<const EXTENDED: bool>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
    ) -> Token {
        if let Some(token @ (id, span)) = self.plain_token() {
            // With an allocator, nothing is too deep.
            self.note::<EXTENDED>(finder, token, Ok(Part::Code));
            return Token { kind: *id.plain_kind(), span };
        }
        self.any_token::<EXTENDED>(finder)
    }

    #[cfg(feature = "alloc")]
    #[inline(never)]
    fn any_token<const EXTENDED: bool>(&mut self, finder: &mut impl GoalFinder<'a>) -> Token {
        let (_, token) = match self.nesting.top.markup() {
            Some(markup) if EXTENDED => self.in_markup(finder, markup),
            _ => self
                .trivia::<EXTENDED>(finder, Part::Code)
                .unwrap_or_else(|| self.in_code::<EXTENDED>(finder, &[])),
        };
        token
    }

    /// Moves past a token that the scanner's fast paths can read, and that the nesting can ignore.
    #[inline(always)]
    pub(super) fn plain_token(&mut self) -> Option<(KindId, Span<u32>)> {
        let Self { lexer, nesting, touches_number, .. } = self;
        if *touches_number {
            return None;
        }
        match lexer.plain_token() {
            Some((id, _)) if id == KindId::NUMBER => None,
            Some((id, _)) if nesting.counts_braces() && nesting.cares_for(id) => None,
            Some((id, span)) => Some(lexer.take(id, span)),
            None if nesting.top.markup().is_some() => None,
            None => Some((KindId::LINE_BREAK, lexer.lone_line_break()?)),
        }
    }

    /// Moves up to the next token, unless what lies before that is a token itself.
    #[inline(always)]
    pub(super) fn trivia<const EXTENDED: bool>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
        part: Part,
    ) -> Option<Found> {
        let token = self.before_token()?;
        Some(self.report::<EXTENDED>(finder, KindId::of(token.kind), token, Ok(part)))
    }

    /// The same, without telling the finder.
    #[inline(always)]
    pub(super) fn before_token(&mut self) -> Option<Token> {
        let goal = if core::mem::take(&mut self.touches_number) { Goal::Num } else { Goal::Div };
        self.lexer.before_token(goal)
    }

    /// Reads the token of code that starts here.
    #[inline(always)]
    pub(super) fn in_code<const EXTENDED: bool>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
        history: &[KindId],
    ) -> Found {
        if EXTENDED
            && self.nesting.counts_braces()
            && let [] | [b'<', b'/', ..] | [b'/', b'>', ..] = self.lexer.first_bytes()
            && let Some(found) = self.leave_open_braces(finder)
        {
            return found;
        }
        let (lexer, nesting) = (&mut self.lexer, &mut self.nesting);
        let goal = match lexer.first_bytes() {
            [b'}', ..] if nesting.top == Frame::Substitution => {
                let piece = lexer.template_piece();
                let id = KindId::of(piece.kind);
                let part = nesting.in_template(id);
                return self.report::<EXTENDED>(finder, id, piece, Ok(part));
            }
            [b'/', ..] => finder.goal::<EXTENDED>(lexer, history),
            [b'<', b'<' | b'=', ..] => Goal::Div,
            [b'<', ..] if EXTENDED && lexer.options.dialect.has_jsx() => {
                finder.goal::<EXTENDED>(lexer, history)
            }
            _ => Goal::Div,
        };
        let token = lexer.token(goal);
        let id = lexer.id(token);
        let part = nesting.in_code(id, goal);
        self.touches_number =
            matches!(token.kind, Kind::Number(_) | Kind::NegatedMinLong | Kind::BigInt)
                && lexer.first_bytes().first().is_some_and(|&next| {
                    !next.is_ascii() || next.is_ascii_alphanumeric() || b"\\$_".contains(&next)
                });
        self.report::<EXTENDED>(finder, id, token, part)
    }

    /// [`note`](Self::note), for a token that is wanted in full.
    #[inline]
    pub(super) fn report<const EXTENDED: bool>(
        &self,
        finder: &mut impl GoalFinder<'a>,
        id: KindId,
        mut token: Token,
        part: Result<Part, TooDeep>,
    ) -> Found {
        let noted = self.note::<EXTENDED>(finder, (id, token.span), part);
        if noted != id {
            token.kind = Kind::Error(Error::new(ErrorKind::NestingTooDeep, token.span.into()));
        }
        (noted, token)
    }

    /// Tells `finder` of a token. Returns its id, or [`KindId::TOO_DEEP`] if it nests too deeply.
    #[inline(always)]
    pub(super) fn note<const EXTENDED: bool>(
        &self,
        finder: &mut impl GoalFinder<'a>,
        token @ (id, _): (KindId, Span<u32>),
        part: Result<Part, TooDeep>,
    ) -> KindId {
        let noted = part.and_then(|part| finder.note::<EXTENDED>(&self.lexer, token, part));
        if noted.is_ok() || id == KindId::END { id } else { KindId::TOO_DEEP }
    }
}
