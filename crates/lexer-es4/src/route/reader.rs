//! Reads a text into tokens, and asks a [`Judge`] about the few that depend on the program so far.

use token_core::Span;

use crate::arch::VectorUnit;
use crate::describe::kind_id::Code;
use crate::scan::grammar::{Grammar, Js};
use crate::scan::jsx::Markup;
use crate::syntax::nesting::{Frame, Nesting, Part};
use crate::syntax::stack::TooDeep;
use crate::{Error, ErrorKind, Goal, Kind, Lexer, Token};

/// Knows whether an operand is due.
pub(crate) trait Judge<'a> {
    /// The goal of the `/`, or JSX's `<`, that `lexer` is at. [`Goal::Re`] makes an element of the
    /// `<`. `history` has the codes of some tokens before it.
    fn goal(&mut self, lexer: &Lexer<'a>, history: &[Code]) -> Goal;

    /// Takes note of a token. It is called for each one, in order.
    fn note<G: Grammar>(
        &mut self,
        lexer: &Lexer<'a>,
        token: (Code, Span<u32>),
        part: Part,
    ) -> Result<(), TooDeep>;
}

#[derive(Clone)]
pub(crate) struct Reader<'a> {
    pub(crate) lexer: Lexer<'a>,
    pub(crate) nesting: Nesting,
    /// The last token is a number, and what touches it may be an error.
    pub(super) touches_number: bool,
    /// What runs the fast lane.
    pub(crate) unit: Option<VectorUnit>,
}

/// A token and its code.
pub(super) type Found = (Code, Token);

impl<'a> Reader<'a> {
    /// A reader that leaves every token to the scanner.
    #[inline]
    pub(crate) fn new(lexer: Lexer<'a>) -> Self {
        Self { lexer, nesting: Nesting::new(), touches_number: false, unit: None }
    }

    /// A reader whose [`fill`](Self::fill) takes the fast lane, if the processor has one.
    #[inline]
    pub(crate) fn with_lane(lexer: Lexer<'a>) -> Self {
        Self { unit: VectorUnit::all().next(), ..Self::new(lexer) }
    }

    /// Reads one token.
    #[cfg(feature = "alloc")]
    pub(crate) fn next_token<G: Grammar>(&mut self, judge: &mut impl Judge<'a>) -> Token {
        let (_, token) = match self.nesting.top.markup() {
            Some(markup) => self.in_markup(judge, markup),
            None => {
                self.trivia::<G>(judge, Part::Code).unwrap_or_else(|| self.in_code::<G>(judge, &[]))
            }
        };
        token
    }

    /// Moves up to the next token, unless what lies before that is a token itself.
    #[inline(always)]
    pub(super) fn trivia<G: Grammar>(
        &mut self,
        judge: &mut impl Judge<'a>,
        part: Part,
    ) -> Option<Found> {
        let goal = if core::mem::take(&mut self.touches_number) { Goal::Num } else { Goal::Div };
        let token = self.lexer.before_token::<G>(goal)?;
        Some(self.report::<G>(judge, Code::of(token.kind), token, Ok(part)))
    }

    /// Reads the token of code that starts here.
    #[inline(always)]
    pub(super) fn in_code<G: Grammar>(
        &mut self,
        judge: &mut impl Judge<'a>,
        history: &[Code],
    ) -> Found {
        let (lexer, nesting) = (&mut self.lexer, &mut self.nesting);
        let goal = match lexer.rest() {
            [b'}', ..] if nesting.top == Frame::Substitution => {
                let piece = lexer.template_piece();
                let code = Code::of(piece.kind);
                let part = nesting.in_template(code);
                return self.report::<G>(judge, code, piece, Ok(part));
            }
            [b'/', ..] => judge.goal(lexer, history),
            [b'<', b'<' | b'=', ..] => Goal::Div,
            [b'<', ..] if lexer.options.dialect.has_jsx() => judge.goal(lexer, history),
            _ => Goal::Div,
        };
        let token = lexer.token::<G>(goal);
        let code = G::VOCABULARY.code(token, lexer.text);
        let part = nesting.in_code(code, goal);
        self.touches_number =
            matches!(token.kind, Kind::Number(_) | Kind::NegatedMinLong | Kind::BigInt)
                && lexer.rest().first().is_some_and(|&next| {
                    !next.is_ascii() || next == b'\\' || G::continues_name(next.into())
                });
        self.report::<G>(judge, code, token, part)
    }

    /// Reads the next token of an element.
    #[inline(never)]
    pub(super) fn in_markup(&mut self, judge: &mut impl Judge<'a>, markup: Markup) -> Found {
        if markup != Markup::Children
            && let Some(found) = self.trivia::<Js>(judge, Part::Markup)
        {
            return found;
        }
        let token = self.lexer.markup_token(markup);
        let code = Code::of(token.kind);
        let part = self.nesting.in_markup(code, self.lexer.options.dialect.has_types());
        self.report::<Js>(judge, code, token, part)
    }

    /// [`note`](Self::note), for a token that is wanted in full.
    #[inline(always)]
    fn report<G: Grammar>(
        &self,
        judge: &mut impl Judge<'a>,
        code: Code,
        mut token: Token,
        part: Result<Part, TooDeep>,
    ) -> Found {
        let noted = self.note::<G>(judge, (code, token.span), part);
        if noted != code {
            token.kind = Kind::Error(Error::new(ErrorKind::NestingTooDeep, token.span.into()));
        }
        (noted, token)
    }

    /// Tells `judge` of a token. Returns its code, or [`Code::TOO_DEEP`] if it nests too deeply.
    #[inline(always)]
    pub(super) fn note<G: Grammar>(
        &self,
        judge: &mut impl Judge<'a>,
        token @ (code, _): (Code, Span<u32>),
        part: Result<Part, TooDeep>,
    ) -> Code {
        let noted = part.and_then(|part| judge.note::<G>(&self.lexer, token, part));
        if noted.is_ok() || code == Code::END { code } else { Code::TOO_DEEP }
    }
}
