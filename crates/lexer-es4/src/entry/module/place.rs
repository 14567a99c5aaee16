//! A place in a list of tokens.

use core::ops::Range;

use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::entry::text::Form;
use crate::scan::grammar::{Grammar, Js};
use crate::{Dialect, Kind, Span, TemplatePart, Text, TokenList};

#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    Valid(&'a str),
    Bytes(&'a [u8]),
}

impl<'a> Source<'a> {
    pub(super) const fn bytes(self) -> &'a [u8] {
        match self {
            Self::Valid(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }

    fn text(self, range: Range<usize>) -> Option<Text<'a>> {
        let written = match self {
            Self::Valid(text) => text.get(range)?,
            Self::Bytes(bytes) => str::from_utf8(bytes.get(range)?).ok()?,
        };
        Some(Text { written, form: Form::Escaped(Dialect::Js) })
    }
}

/// A text and its tokens, without trivia.
pub(super) struct Document<'a> {
    pub(super) list: TokenList,
    pub(super) source: Source<'a>,
}

/// A token that is no line break. Going on from the end of the input stays there.
#[derive(Clone, Copy)]
pub(super) struct Place<'a, 'l> {
    document: &'l Document<'a>,
    pub(super) index: usize,
    id: KindId,
}

impl<'a, 'l> Place<'a, 'l> {
    /// The start, which is only for [`at`](Self::at) and its kin.
    pub(super) const fn first(document: &'l Document<'a>) -> Self {
        Self { document, index: 0, id: KindId::END }
    }

    pub(super) fn ids(self) -> &'l [u8] {
        &self.document.list.ids
    }

    pub(super) const fn source(self) -> &'a [u8] {
        self.document.source.bytes()
    }

    pub(super) fn at(self, index: usize) -> Self {
        match self.ids().get(index) {
            Some(&id) => Self { index, id: id.into(), ..self },
            None => Self { index: self.ids().len() - 1, id: KindId::END, ..self },
        }
    }

    /// The token that holds the byte at `offset`.
    pub(super) fn at_offset(self, offset: usize) -> Option<Self> {
        self.document.list.index_at(offset).map(|index| self.at(index))
    }

    pub(super) fn next(self) -> Self {
        let next = self.at(self.index + 1);
        if next.id.is_line_break() { next.at(next.index + 1) } else { next }
    }

    /// The token before, or else this one.
    pub(super) fn previous(self) -> Self {
        self.at(self.index.saturating_sub(1 + usize::from(self.follows_line_break())))
    }

    pub(super) const fn id(self) -> KindId {
        self.id
    }

    pub(super) fn terminal(self) -> Option<Terminal> {
        Js::VOCABULARY.terminal(self.id())
    }

    pub(super) fn span(self) -> Span<u32> {
        Span::new(self.document.list.starts[self.index], self.document.list.ends[self.index])
    }

    /// From this token to the end of `last`.
    pub(super) fn through(self, last: Self) -> Span<u32> {
        Span::new(self.span().start, last.span().end.max(self.span().end))
    }

    pub(super) fn written(self) -> &'a [u8] {
        &self.source()[self.span().range()]
    }

    /// Whether it is this word or punctuator. One of a single byte is its own id.
    #[inline(always)]
    pub(super) fn is(self, text: &str) -> bool {
        match text.as_bytes() {
            &[mark] => self.id() == mark.into(),
            text => self.written() == text,
        }
    }

    /// Moves on if it is, and says whether it was.
    #[inline(always)]
    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.is(text);
        if found {
            *self = self.next();
        }
        found
    }

    pub(super) fn is_word(self) -> bool {
        matches!(self.id().kind_in_table(), Some(Kind::Identifier | Kind::Keyword(_)))
    }

    /// Whether it is a string, or a template without substitutions.
    pub(super) fn is_literal(self) -> bool {
        matches!(
            self.id().plain_kind(),
            Kind::String | Kind::Template(TemplatePart::NoSubstitution)
        )
    }

    pub(super) fn follows_line_break(self) -> bool {
        self.index > 0 && self.at(self.index - 1).id().is_line_break()
    }

    pub(super) fn follows_dot(self) -> bool {
        self.previous().terminal() == Some(Terminal::Dot)
    }

    /// Whether not even a blank comes before it on its line.
    pub(super) fn starts_line(self) -> bool {
        matches!(self.source()[..self.span().range().start], [] | [.., b'\n' | b'\r'])
    }

    /// What a literal holds.
    pub(super) fn literal(self) -> Option<Text<'a>> {
        let Range { start, end } = self.span().range();
        self.is_literal().then(|| self.document.source.text(start + 1..end - 1))?
    }

    /// What a literal holds, or else the token itself.
    pub(super) fn name(self) -> Option<Text<'a>> {
        self.literal().or_else(|| self.document.source.text(self.span().range()))
    }

    /// The token that closes the bracket or the template that opens here, or else the last before `limit`.
    /// If nothing opens here, it is this one.
    pub(super) fn mate(self, limit: usize) -> Self {
        if depth_change(self.id()) <= 0 || self.index >= limit {
            return self;
        }
        let mut depth = 0_isize;
        let len = self.ids()[self.index..limit].iter().position(|&id| {
            depth += depth_change(id.into());
            depth == 0
        });
        len.map_or_else(|| self.at(limit).previous(), |len| self.at(self.index + len))
    }
}

/// 1 for what opens a bracket or a template, and -1 for what closes one.
pub(super) fn depth_change(id: KindId) -> isize {
    static CHANGES: [i8; 256] = {
        let (mut changes, mut index) = ([0; _], 0);
        while index < changes.len() {
            let id = KindId::from_index(index as u8);
            changes[index] = match (Js::VOCABULARY.terminal(id), id.kind()) {
                (
                    Some(
                        Terminal::OpenParen
                        | Terminal::OpenBracket
                        | Terminal::OpenBrace
                        | Terminal::TemplateHead,
                    ),
                    _,
                ) => 1,
                (Some(Terminal::CloseBracket | Terminal::CloseBrace), _)
                | (_, Some(Kind::Template(TemplatePart::Tail))) => -1,
                _ => 0,
            };
            index += 1;
        }
        changes
    };
    CHANGES[id.index()].into()
}
