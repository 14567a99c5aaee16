//! Reads a text into tokens, and asks a [`GoalFinder`] about the few that depend on the program so far.

use token_core::Span;

use crate::arch::VectorUnit;
use crate::describe::kind_id::KindId;
use crate::scan::grammar::Grammar;
use crate::syntax::nesting::{Frame, Nesting, Part};
use crate::syntax::stack::TooDeep;
use crate::{Error, ErrorKind, Goal, Kind, Lexer, Token};

/// Knows whether an operand is due.
pub(crate) trait GoalFinder<'a> {
    /// The goal of the `/`, or JSX's `<`, that `lexer` is at. [`Goal::Re`] makes an element of the
    /// `<`. `history` has the ids of some tokens before it.
    fn goal(&mut self, lexer: &Lexer<'a>, history: &[KindId]) -> Goal;

    /// Takes note of a token. It is called for each one, in order.
    fn note<G: Grammar>(
        &mut self,
        lexer: &Lexer<'a>,
        token: (KindId, Span<u32>),
        part: Part,
    ) -> Result<(), TooDeep>;
}

#[derive(Clone)]
pub(crate) struct Reader<'a> {
    pub(crate) lexer: Lexer<'a>,
    pub(crate) nesting: Nesting,
    /// The last token is a number, and what touches it may be an error.
    pub(super) touches_number: bool,
    /// The end of what has been read to repair an element.
    pub(crate) horizon: usize,
    /// What runs the kernel.
    pub(crate) unit: Option<VectorUnit>,
}

/// A token and its id.
pub(super) type Found = (KindId, Token);

impl<'a> Reader<'a> {
    /// A reader that leaves every token to the scanner.
    #[inline]
    pub(crate) fn new(lexer: Lexer<'a>) -> Self {
        Self { lexer, nesting: Nesting::new(), touches_number: false, horizon: 0, unit: None }
    }

    /// A reader whose [`fill`](Self::fill) takes the kernel, if the processor has one.
    #[inline]
    pub(crate) fn with_kernel(lexer: Lexer<'a>) -> Self {
        Self { unit: VectorUnit::available().next(), ..Self::new(lexer) }
    }

    /// Reads one token.
    #[cfg(feature = "alloc")]
    pub(crate) fn next_token<G: Grammar>(&mut self, finder: &mut impl GoalFinder<'a>) -> Token {
        let (_, token) = match self.nesting.top.markup() {
            Some(markup) => self.in_markup(finder, markup),
            None => self
                .trivia::<G>(finder, Part::Code)
                .unwrap_or_else(|| self.in_code::<G>(finder, &[])),
        };
        token
    }

    /// Moves up to the next token, unless what lies before that is a token itself.
    #[inline(always)]
    pub(super) fn trivia<G: Grammar>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
        part: Part,
    ) -> Option<Found> {
        let goal = if core::mem::take(&mut self.touches_number) { Goal::Num } else { Goal::Div };
        let token = self.lexer.before_token::<G>(goal)?;
        Some(self.report::<G>(finder, KindId::of(token.kind), token, Ok(part)))
    }

    /// Reads the token of code that starts here.
    #[inline(always)]
    pub(super) fn in_code<G: Grammar>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
        history: &[KindId],
    ) -> Found {
        if self.nesting.counts_braces()
            && let [] | [b'<', b'/', ..] | [b'/', b'>', ..] = self.lexer.rest()
            && let Some(found) = self.leave_open_braces(finder)
        {
            return found;
        }
        let (lexer, nesting) = (&mut self.lexer, &mut self.nesting);
        let goal = match lexer.rest() {
            [b'}', ..] if nesting.top == Frame::Substitution => {
                let piece = lexer.template_piece();
                let id = KindId::of(piece.kind);
                let part = nesting.in_template(id);
                return self.report::<G>(finder, id, piece, Ok(part));
            }
            [b'/', ..] => finder.goal(lexer, history),
            [b'<', b'<' | b'=', ..] => Goal::Div,
            [b'<', ..] if lexer.options.dialect.has_jsx() => finder.goal(lexer, history),
            _ => Goal::Div,
        };
        let token = lexer.token::<G>(goal);
        let id = G::VOCABULARY.id(token, lexer.text);
        let part = nesting.in_code(id, goal);
        self.touches_number =
            matches!(token.kind, Kind::Number(_) | Kind::NegatedMinLong | Kind::BigInt)
                && lexer.rest().first().is_some_and(|&next| {
                    !next.is_ascii() || next == b'\\' || G::continues_name(next.into())
                });
        self.report::<G>(finder, id, token, part)
    }

    /// [`note`](Self::note), for a token that is wanted in full.
    #[inline(always)]
    pub(super) fn report<G: Grammar>(
        &self,
        finder: &mut impl GoalFinder<'a>,
        id: KindId,
        mut token: Token,
        part: Result<Part, TooDeep>,
    ) -> Found {
        let noted = self.note::<G>(finder, (id, token.span), part);
        if noted != id {
            token.kind = Kind::Error(Error::new(ErrorKind::NestingTooDeep, token.span.into()));
        }
        (noted, token)
    }

    /// Tells `finder` of a token. Returns its id, or [`KindId::TOO_DEEP`] if it nests too deeply.
    #[inline(always)]
    pub(super) fn note<G: Grammar>(
        &self,
        finder: &mut impl GoalFinder<'a>,
        token @ (id, _): (KindId, Span<u32>),
        part: Result<Part, TooDeep>,
    ) -> KindId {
        let noted = part.and_then(|part| finder.note::<G>(&self.lexer, token, part));
        if noted.is_ok() || id == KindId::END { id } else { KindId::TOO_DEEP }
    }
}
