//! Tokens one at a time, under goals that the caller gives.

use token_core::{CodeUnit, Cursor, Span};

use crate::arch::VectorUnit;
use crate::describe::kind_id::KindId;
use crate::scan::ahead::Horizon;
use crate::scan::grammar::{Grammar, Place};
use crate::scan::jsx::Markup;
use crate::scan::scanner::Scanner;
use crate::scan::trivia::Piece;
use crate::scan::{self, jsx, name, template, trivia};
use crate::{Comment, Error, ErrorKind, Goal, Kind, Options, Token};

/// The most bytes that an input may have: 4 GiB less one, so that offsets fit 32 bits.
pub const MAX_INPUT_LEN: usize = u32::MAX as usize;

/// A lexer for a parser, which says at each token whether a slash would divide: see [`Goal`].
/// Without a parser, use [`tokenize_with`](crate::tokenize_with).
///
/// It is a few words and `Copy`: to look ahead or to go back, keep a copy. No goal asks for JSX's own
/// tokens, so it reads JSX and TypeScript as it reads JavaScript.
///
/// ```
/// use lexer_es4::{Dialect, Goal, Kind, Lexer, Punctuator};
///
/// let mut lexer = Lexer::new("/=/g", Dialect::Es4);
/// let saved = lexer;
/// assert_eq!(lexer.next_token(Goal::Div).kind, Kind::Punctuator(Punctuator::SlashEq));
/// lexer = saved;
/// assert_eq!(lexer.next_token(Goal::Re).kind, Kind::RegExp);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Lexer<'a> {
    /// Outside the scanner, what lies ahead is read only through a [`Horizon`].
    pub(super) text: &'a [u8],
    pub(crate) offset: usize,
    pub(crate) options: Options,
    pub(crate) scanner: &'static Scanner,
    /// Where the next bytes that are not UTF-8 start, or `usize::MAX`.
    next_invalid: usize,
    pub(crate) at_line_start: bool,
    /// The input was refused, which is yet to be reported.
    too_long: bool,
}

impl<'a> Lexer<'a> {
    /// A lexer at the start of `text`.
    #[inline(always)]
    pub fn new(text: &'a str, options: impl Into<Options>) -> Self {
        Self::assuming_utf8(text.as_bytes(), options.into())
    }

    /// A lexer at the start of `bytes`. A token or comment that is not UTF-8 becomes an error.
    #[inline(always)]
    pub fn from_bytes(bytes: &'a [u8], options: impl Into<Options>) -> Self {
        let lexer = Self::assuming_utf8(bytes, options.into());
        Self { next_invalid: lexer.find_invalid(), ..lexer }
    }

    #[inline(always)]
    fn assuming_utf8(text: &'a [u8], options: Options) -> Self {
        let too_long = u32::try_from(text.len()).is_err();
        let text = if too_long { &[] } else { text };
        let (scanner, next_invalid) = (Scanner::of(options.dialect), usize::MAX);
        Self { text, offset: 0, options, scanner, next_invalid, at_line_start: true, too_long }
    }

    /// Reads the next token. At the end, that is [`Kind::EndOfInput`] again and again.
    #[inline]
    pub fn next_token(&mut self, goal: Goal) -> Token {
        // One copy from either place is faster than a choice between two values.
        let scanned;
        let (kind, span) = if goal != Goal::Num
            && let Some((id, span)) = self.plain_token()
            && let Some(kind) = id.kind_in_table()
        {
            (kind, self.take(id, span).1)
        } else {
            scanned = self.any_token(goal);
            (&scanned.kind, scanned.span)
        };
        Token { kind: *kind, span }
    }

    /// Reads the `}` that [`next_token`](Self::next_token) has just given again, as the start of
    /// the next piece of a JavaScript template. Unless a `}` is just behind, it gives `None`.
    ///
    /// ```
    /// use lexer_es4::{Dialect, Goal, Kind, Lexer, TemplatePart};
    ///
    /// let mut lexer = Lexer::new("`a${x}b`", Dialect::Js);
    /// let [_head, _x, _brace] = [Goal::Re, Goal::Re, Goal::Div].map(|goal| lexer.next_token(goal));
    /// let tail = lexer.resume_template().unwrap();
    /// assert_eq!((tail.kind, tail.span.range()), (Kind::Template(TemplatePart::Tail), 5..8));
    /// ```
    pub fn resume_template(&mut self) -> Option<Token> {
        self.offset = self.text[..self.offset].strip_suffix(b"}")?.len();
        Some(self.template_piece())
    }

    /// Reads the piece of a template that starts at the `}` here.
    pub(crate) fn template_piece(&mut self) -> Token {
        let mut cursor = Cursor::at(self.text, self.offset + 1);
        let kind = template::scan(&mut cursor, self.offset);
        self.take_token(kind, cursor.span_from(self.offset))
    }

    #[inline(never)]
    pub(super) fn any_token(&mut self, goal: Goal) -> Token {
        self.before_token(goal).unwrap_or_else(|| self.token(goal))
    }

    /// The first half of reading a token: moves past trivia, unless that makes a token itself.
    #[inline(always)]
    pub(crate) fn before_token(&mut self, goal: Goal) -> Option<Token> {
        if goal != Goal::Num {
            if let Some(span) = self.lone_line_break() {
                return Some(Token { kind: Kind::LineBreak, span });
            }
            // Most often there is no trivia, or one space.
            let rest = self.rest();
            let space = usize::from(!self.options.trivia & rest.starts_with(b" "));
            if rest.get(space).copied().is_some_and(trivia::cannot_start_with) {
                self.offset += space;
                return None;
            }
        }
        (self.scanner.trivia)(self, goal)
    }

    /// Moves past a line feed and the indentation after it, if no more trivia follows and the caller
    /// wants none. Returns the line feed's span.
    ///
    /// [`trivia`](Self::trivia) defines how line breaks merge. This is a shortcut to its commonest case.
    #[inline(always)]
    pub(crate) fn lone_line_break(&mut self) -> Option<Span<u32>> {
        let line = self.rest().strip_prefix(b"\n").filter(|_| !self.options.trivia)?;
        let (start, indentation) = (self.offset, trivia::blanks(line));
        let is_lone = match *line.get(indentation..)? {
            // A slash may start a comment, but not where it ends a JSX tag, which is often on a new line.
            [b'/', b'>', ..] => true,
            [first, ..] => trivia::cannot_start_with(first),
            [] => false,
        };
        is_lone.then(|| {
            (self.offset, self.at_line_start) = (start + 1 + indentation, true);
            Span::new(start as u32, start as u32 + 1)
        })
    }

    /// The second half.
    #[inline(always)]
    pub(crate) fn token(&mut self, goal: Goal) -> Token {
        (self.scanner.token)(self, goal)
    }

    /// [`token`](Self::token), in the lexer's own grammar.
    #[inline(always)]
    pub(super) fn token_in<G: Grammar>(&mut self, goal: Goal) -> Token {
        let mut cursor = Cursor::at(self.text, self.offset);
        let mut kind = scan::token::<G>(&mut cursor, goal);
        let mut span = cursor.span_from(self.offset);
        if let Kind::Punctuator(mark) = &mut kind
            && self.options.dialect.has_types()
        {
            *mark = mark.in_typescript(cursor.peek());
            span.end = span.start + mark.as_str().len();
        }
        self.take_token(kind, span)
    }

    /// The token of a JSX element that starts here, by [`jsx::token`]. It is not moved past.
    pub(crate) fn markup_token(
        &self,
        markup: Markup,
        horizon: &mut Horizon,
    ) -> Option<(Kind, Span)> {
        let mut cursor = Cursor::at(self.text, self.offset);
        let value_is_closed = || horizon.look(self, self.offset, jsx::value_is_closed);
        Some((jsx::token(&mut cursor, markup, value_is_closed)?, cursor.span_from(self.offset)))
    }

    /// The same for most tokens of an element, with any one space before them.
    #[inline(always)]
    pub(crate) fn plain_markup(&self, markup: Markup) -> Option<(KindId, Span)> {
        let mut cursor = Cursor::at(self.text, self.offset);
        match cursor.rest() {
            _ if markup == Markup::Children => {}
            [b'<', b'!', ..] | [b' ', b'<', b'!', ..] => return None,
            [b' ', ..] if !self.options.trivia => cursor.advance(1),
            _ => {}
        }
        let start = cursor.offset();
        let id = jsx::plain_token(&mut cursor, markup)?;
        (cursor.offset() <= self.next_invalid).then(|| (id, cursor.span_from(start)))
    }

    /// Moves past the character here, as an error.
    pub(crate) fn stray_character(&mut self) -> Token {
        let span = Span::new(self.offset, self.offset + u8::decode(self.rest()).1);
        self.take_token(Kind::Error(Error::new(ErrorKind::UnexpectedCharacter, span)), span)
    }

    /// Moves past a token that is no trivia.
    #[inline(always)]
    pub(crate) fn take_token(&mut self, kind: Kind, span: Span) -> Token {
        self.at_line_start = false;
        self.finish(kind, span)
    }

    /// Moves past a token that is known to be well formed.
    #[inline(always)]
    pub(crate) const fn take(&mut self, id: KindId, span: Span) -> (KindId, Span<u32>) {
        (self.offset, self.at_line_start) = (span.end, false);
        (id, Span::new(span.start as u32, span.end as u32))
    }

    /// The text from here on.
    #[inline(always)]
    fn rest(&self) -> &'a [u8] {
        Cursor::at(self.text, self.offset).rest()
    }

    /// The next two bytes, which tell what kind of token starts here.
    #[inline(always)]
    pub(crate) fn first_bytes(&self) -> &'a [u8] {
        self.rest().get(..2).unwrap_or(self.rest())
    }

    /// The text of a token that the scanner has found.
    #[inline(always)]
    pub(crate) fn written(&self, span: impl Into<Span>) -> &'a [u8] {
        &self.text[span.into().range()]
    }

    /// The id of such a token.
    #[inline(always)]
    pub(crate) fn id(&self, token: Token) -> KindId {
        self.scanner.vocabulary.id(token, self.text)
    }

    /// Moves to `offset`, or to the end, where a token has just ended.
    #[cfg(feature = "alloc")]
    pub(crate) fn move_to(&mut self, offset: usize) {
        (self.offset, self.at_line_start) = (offset.min(self.text.len()), false);
    }

    /// The text up to `limit`, or up to the next bytes that are not UTF-8, for the kernel. What can be
    /// resumed has no vector unit, and so cannot ask.
    #[inline(always)]
    pub(crate) fn valid_text(&self, limit: usize, _: VectorUnit) -> &'a [u8] {
        self.text.get(..limit.min(self.next_invalid)).unwrap_or(self.text)
    }

    pub(crate) const fn without_trivia(self) -> Self {
        Self { options: self.options.trivia(false), ..self }
    }

    /// A lexer for up to `len` bytes from `offset` on. It gives no trivia, and leaves the encoding
    /// unchecked.
    pub(super) fn ahead(&self, offset: usize, len: usize) -> Self {
        let text = self.text.get(..offset.saturating_add(len)).unwrap_or(self.text);
        Self {
            text,
            offset,
            next_invalid: usize::MAX,
            at_line_start: false,
            ..self.without_trivia()
        }
    }

    /// Moves past trivia, and returns the token that it makes, if any: its first piece if the
    /// caller wants them, or else `LineBreaks` or a broken comment. Under [`Goal::Num`], what
    /// touches the number makes one too.
    #[inline(always)]
    pub(super) fn trivia<G: Grammar>(&mut self, goal: Goal) -> Option<Token> {
        if goal == Goal::Num
            && let Some(error) = self.debris::<G>()
        {
            return Some(error);
        }
        let mut cursor = Cursor::at(self.text, self.offset);
        // A line comment is the start of the line break that ends it. No break ends at zero.
        let mut breaks = Span::new(usize::MAX, 0);
        let resume = loop {
            let start = cursor.offset();
            let place = Place {
                in_module: self.options.module,
                has_types: self.options.dialect.has_types(),
                at_line_start: self.at_line_start,
            };
            let Some(piece) = trivia::scan::<G>(&mut cursor, place) else { break start };
            let end = cursor.offset();
            let is_broken = piece == Piece::UnterminatedComment || end > self.next_invalid;
            if is_broken && breaks.end > 0 {
                break start;
            }
            let ends_line =
                matches!(piece, Piece::LineBreak | Piece::Comment(Comment::MultiLineBlock));
            self.at_line_start |= ends_line;
            if is_broken || self.options.trivia {
                return Some(self.finish(piece.kind_at(start), Span::new(start, end)));
            }
            if !matches!(piece, Piece::WhiteSpace | Piece::Comment(Comment::SingleLineBlock)) {
                breaks.start = breaks.start.min(start);
            }
            if ends_line {
                breaks.end = end;
                cursor.advance(trivia::blanks(cursor.rest()));
            }
        };
        self.offset = resume;
        let span = Span::new(breaks.start as u32, breaks.end as u32);
        (breaks.end > 0).then_some(Token { kind: Kind::LineBreak, span })
    }

    /// Moves past any letters, digits and backslashes here, as an error.
    #[inline(never)]
    fn debris<G: Grammar>(&mut self) -> Option<Token> {
        let mut cursor = Cursor::at(self.text, self.offset);
        name::skip_debris::<G>(&mut cursor);
        let span = cursor.span_from(self.offset);
        let error = Kind::Error(Error::new(ErrorKind::AfterNumber, span));
        (span.start < span.end).then(|| self.finish(error, span))
    }

    /// Moves past `span`, and makes its token.
    #[inline(always)]
    fn finish(&mut self, mut kind: Kind, span: Span) -> Token {
        self.offset = span.end;
        if span.end > self.next_invalid || self.too_long {
            kind = Kind::Error(self.input_error());
        }
        Token { kind, span: Span::new(span.start as u32, span.end as u32) }
    }

    #[cold]
    fn input_error(&mut self) -> Error {
        if core::mem::take(&mut self.too_long) {
            return Error::new(ErrorKind::InputTooLong, Span::default());
        }
        let start = self.next_invalid;
        self.next_invalid = self.find_invalid();
        Error::new(
            ErrorKind::InvalidUtf8,
            Span::new(start, start + u8::decode(&self.text[start..]).1),
        )
    }

    fn find_invalid(&self) -> usize {
        str::from_utf8(&self.text[self.offset..])
            .map_or_else(|error| self.offset + error.valid_up_to(), |_| usize::MAX)
    }
}
