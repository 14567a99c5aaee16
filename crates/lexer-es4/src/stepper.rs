//! One token at a time under the automatic goal: the scanner and the tracker, in step.

use token_core::Span;

use crate::goal::probe::{self, Ahead};
use crate::goal::{Markup, Outcome, Role, Sign, Tracker};
use crate::scan::grammar::{Es4, Grammar, Js};
use crate::{Dialect, Error, ErrorKind, Goal, Kind, Lexer, Punctuator, TemplatePart, Token};

#[derive(Clone)]
pub(crate) struct Stepper<'a> {
    pub(crate) lexer: Lexer<'a>,
    pub(crate) tracker: Tracker,
    pub(crate) after: After,
    /// The tokens so far may depend on the text up to here, which a probe has read.
    pub(crate) horizon: usize,
}

/// What the last token was, where that bears on the next one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum After {
    Number,
    /// A number, and then trivia on the same line.
    NumberAndTrivia,
    EndOfInput,
    Other,
}

impl<'a> Stepper<'a> {
    #[inline]
    pub(crate) fn new(lexer: Lexer<'a>) -> Self {
        Self { lexer, tracker: Tracker::new(lexer.options.module), after: After::Other, horizon: 0 }
    }

    pub(crate) fn next_token(&mut self) -> Token {
        loop {
            let token = match self.lexer.options.dialect {
                Dialect::Es4 => self.step::<Es4>(false),
                Dialect::Js => self.step::<Js>(false),
                Dialect::Jsx | Dialect::Ts | Dialect::Tsx => Some(self.step_extended()),
            };
            if let Some(token) = token {
                return token;
            }
        }
    }

    /// Reads a token of ES4 or JavaScript. With `pause`, it stops after any trivia instead, so that
    /// the fast lane can go on.
    #[inline(always)]
    pub(crate) fn step<G: Grammar>(&mut self, pause: bool) -> Option<Token> {
        let (goal, start) = (self.goal(), self.lexer.offset);
        let token = match self.lexer.before_token::<G>(goal) {
            Some(token) => token,
            None if pause && self.lexer.offset > start => {
                self.pass_trivia();
                return None;
            }
            None => self.lexer.token::<G>(goal),
        };
        let Some(role) = self.note::<G>(token) else { return Some(token) };
        let outcome = self.tracker.advance(role);
        Some(self.amend(token, outcome))
    }

    /// Reads a token of JSX or TypeScript.
    fn step_extended(&mut self) -> Token {
        let markup = self.tracker.markup();
        let trivia = match markup {
            Some(Markup::Children) => None,
            _ => {
                let goal = if self.after == After::Number { Goal::Num } else { Goal::Div };
                self.lexer.before_token::<Js>(goal)
            }
        };
        let same_line = !self.lexer.at_line_start;
        let token = match (trivia, markup) {
            (Some(token), _) => token,
            (None, Some(markup)) => self.lexer.markup_token(markup),
            (None, None) => {
                if self.lexer.text.get(self.lexer.offset) == Some(&b'/') {
                    self.tracker.close_types();
                }
                let goal = self.goal();
                self.lexer.token::<Js>(goal)
            }
        };
        let Some(role) = self.note::<Js>(token) else { return token };

        let Self { lexer, tracker, horizon, .. } = self;
        let text = &lexer.text[token.span.range()];
        let outcome = tracker.advance_extended(
            Sign { role, text, same_line },
            lexer.options.dialect,
            &mut |question| {
                let mut ahead = lexer.ahead_from(token.span.range().start + 1);
                let answer = probe::answer(question, &mut ahead);
                *horizon = (*horizon).max(ahead.offset + 1);
                answer
            },
        );
        self.amend(token, outcome)
    }

    #[inline(always)]
    fn goal(&mut self) -> Goal {
        match self.after {
            After::Number => Goal::Num,
            After::NumberAndTrivia => Goal::Div,
            _ => match self.lexer.options.fixed_goal.unwrap_or_else(|| self.tracker.goal()) {
                Goal::Re => Goal::Re,
                Goal::Div | Goal::Num => Goal::Div,
            },
        }
    }

    #[inline(always)]
    pub(crate) fn pass_trivia(&mut self) {
        if self.after == After::Number {
            self.after = After::NumberAndTrivia;
        }
    }

    /// Notes what `token` was, and returns its role if it has one.
    #[inline(always)]
    fn note<G: Grammar>(&mut self, token: Token) -> Option<Role> {
        let role = G::vocabulary().role_of(token, self.lexer.text);
        self.after = match (token.kind, role) {
            (Kind::Number(_) | Kind::NegatedMinLong | Kind::BigInt, _) => After::Number,
            (Kind::EndOfInput, _) => After::EndOfInput,
            (_, None) if self.after != After::Other => After::NumberAndTrivia,
            _ => After::Other,
        };
        role
    }

    /// What `token` is, now that the tracker has seen it.
    #[inline(always)]
    fn amend(&mut self, token: Token, outcome: Outcome) -> Token {
        match outcome {
            Outcome::Taken => token,
            Outcome::ResumesTemplate => self.resume_template(token),
            Outcome::EndsEarly { unused } => self.cut_angles(token, unused),
            Outcome::TooDeep => Token {
                kind: Kind::Error(Error::new(ErrorKind::NestingTooDeep, token.span.into())),
                ..token
            },
        }
    }

    #[inline(never)]
    fn resume_template(&mut self, brace: Token) -> Token {
        debug_assert_eq!(brace.kind, Kind::Punctuator(Punctuator::CloseBrace));
        let piece = self.lexer.resume_template().unwrap_or(brace);
        self.tracker.resume_template(piece.kind == Kind::Template(TemplatePart::Middle));
        piece
    }

    /// Gives back the end of a token such as the `>>` in `<List<Row>>`.
    #[cold]
    fn cut_angles(&mut self, token: Token, unused: u8) -> Token {
        self.lexer.offset -= usize::from(unused);
        let span = Span::new(token.span.start, token.span.end - u32::from(unused));
        let angles = Js::vocabulary().punctuator(&self.lexer.text[span.range()]);
        Token { kind: angles.map_or(token.kind, Kind::Punctuator), span }
    }
}

impl<'a> Ahead<'a> for Lexer<'a> {
    fn next_sign(&mut self) -> Option<Sign<'a>> {
        let first = self.next_token(Goal::Div);
        let same_line = first.kind != Kind::LineBreak;
        let token = if same_line { first } else { self.next_token(Goal::Div) };
        let role = Js::vocabulary().role_of(token, self.text);
        let role = role.filter(|_| !matches!(token.kind, Kind::Error(_)))?;
        Some(Sign { role, text: &self.text[token.span.range()], same_line })
    }

    fn resume_template(&mut self) -> bool {
        Lexer::resume_template(self)
            .is_some_and(|piece| piece.kind == Kind::Template(TemplatePart::Middle))
    }
}
