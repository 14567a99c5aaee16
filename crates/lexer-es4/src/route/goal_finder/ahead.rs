//! Gives TypeScript's [probes](crate::syntax::automaton::probe) the tokens ahead.

use token_core::Cursor;

use crate::scan::grammar::{Grammar, Js};
use crate::syntax::automaton::Lexeme;
use crate::syntax::automaton::probe::Ahead;
use crate::{Goal, Kind, Lexer, TemplatePart};

#[derive(Clone)]
pub(super) struct Lookahead<'a>(Lexer<'a>);

impl<'a> Lookahead<'a> {
    /// Runs `probe` from `offset` on, and moves `horizon` up to the end of what that has read.
    #[inline]
    pub(super) fn run<T>(
        lexer: &Lexer<'a>,
        offset: usize,
        horizon: &mut usize,
        probe: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let mut ahead = Self(lexer.ahead_from(offset));
        let answer = probe(&mut ahead);
        *horizon = (*horizon).max(ahead.0.offset + 1);
        answer
    }
}

impl<'a> Ahead<'a> for Lookahead<'a> {
    fn next_lexeme(&mut self) -> Option<Lexeme<'a>> {
        let Self(lexer) = self;
        let first = lexer.next_token(Goal::Div);
        let same_line = first.kind != Kind::LineBreak;
        let token = if same_line { first } else { lexer.next_token(Goal::Div) };
        let role = Js::VOCABULARY.role(Js::VOCABULARY.id(token, lexer.text));
        let role = role.filter(|_| !matches!(token.kind, Kind::Error(_)))?;
        Some(Lexeme { role, text: &lexer.text[token.span.range()], same_line })
    }

    fn resume_template(&mut self) -> bool {
        let piece = self.0.resume_template();
        piece.is_some_and(|piece| piece.kind == Kind::Template(TemplatePart::Middle))
    }

    fn paren_may_follow(&mut self) -> bool {
        let mut cursor = Cursor::at(self.0.text, self.0.offset);
        cursor.eat_while(|c| Js::is_white_space(c) || Js::is_line_terminator(c));
        self.0.offset = cursor.offset() + 1;
        matches!(cursor.rest(), [b'(', ..] | [b'/', b'/' | b'*', ..])
    }
}
