//! A token's kind in one byte.

use crate::{Comment, ErrorKind, Keyword, Kind, Number, Punctuator, TemplatePart};

/// A [`Kind`] without the value of a number or the details of an error.
///
/// | Ids | Stand for |
/// |---|---|
/// | from 0 | each punctuator |
/// | from [`KEYWORDS`] | each keyword |
/// | from [`DIGITS`] | the numbers 0 to 9, which are common enough to be worth it |
/// | from [`OTHERS`] | each other kind that holds no value |
/// | from [`SPARE`] | identifiers that the vocabulary tells apart |
/// | from [`KindId::NUMBER`] | kinds that take more than a table to tell |
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct KindId(u8);

const KEYWORDS: u8 = Punctuator::ALL.len() as u8;
const DIGITS: u8 = KEYWORDS + Keyword::ALL.len() as u8;
const OTHERS: u8 = DIGITS + 10;
const SPARE: u8 = OTHERS + 20;

impl KindId {
    pub(crate) const IDENTIFIER: Self = Self::of(Kind::Identifier);
    pub(crate) const LINE_BREAK: Self = Self::of(Kind::LineBreak);
    pub(crate) const WHITE_SPACE: Self = Self::of(Kind::WhiteSpace);
    pub(crate) const END: Self = Self::of(Kind::EndOfInput);
    pub(crate) const OPEN_PAREN: Self = Self::of(Kind::Punctuator(Punctuator::OpenParen));
    pub(crate) const CLOSE_PAREN: Self = Self::of(Kind::Punctuator(Punctuator::CloseParen));
    pub(crate) const OPEN_BRACE: Self = Self::of(Kind::Punctuator(Punctuator::OpenBrace));
    pub(crate) const CLOSE_BRACE: Self = Self::of(Kind::Punctuator(Punctuator::CloseBrace));
    pub(crate) const LT: Self = Self::of(Kind::Punctuator(Punctuator::Lt));
    pub(crate) const LT_LT: Self = Self::of(Kind::Punctuator(Punctuator::LtLt));
    pub(crate) const GT: Self = Self::of(Kind::Punctuator(Punctuator::Gt));
    pub(crate) const EQ: Self = Self::of(Kind::Punctuator(Punctuator::Eq));
    pub(crate) const DOT: Self = Self::of(Kind::Punctuator(Punctuator::Dot));
    pub(crate) const COLON: Self = Self::of(Kind::Punctuator(Punctuator::Colon));
    pub(crate) const JSX_TEXT: Self = Self::of(Kind::JsxText);
    pub(crate) const JSX_STRING: Self = Self::of(Kind::JsxString);
    pub(crate) const SLASH: Self = Self::of(Kind::Punctuator(Punctuator::Slash));
    pub(crate) const TEMPLATE_HEAD: Self = Self::of(Kind::Template(TemplatePart::Head));
    pub(crate) const TEMPLATE_MIDDLE: Self = Self::of(Kind::Template(TemplatePart::Middle));

    /// A number whose value is read from the text on request.
    pub(crate) const NUMBER: Self = Self(250);
    /// An error that stands where an operand does.
    pub(crate) const BROKEN_LITERAL: Self = Self(251);
    /// An error that stands where a string does.
    pub(crate) const BROKEN_STRING: Self = Self(252);
    /// An error that makes no difference to what follows.
    pub(crate) const STRAY: Self = Self(253);
    /// [`ErrorKind::NestingTooDeep`].
    pub(crate) const TOO_DEEP: Self = Self(254);
    /// Text that the vocabulary does not know. No token keeps this id.
    pub(crate) const UNKNOWN: Self = Self(255);

    #[inline(always)]
    pub(crate) const fn of(kind: Kind) -> Self {
        Self(match kind {
            Kind::Punctuator(punctuator) => punctuator as u8,
            Kind::Keyword(keyword) => KEYWORDS + keyword as u8,
            Kind::Identifier => OTHERS,
            Kind::NegatedMinLong => OTHERS + 1,
            Kind::String => OTHERS + 2,
            Kind::RegExp => OTHERS + 3,
            Kind::BigInt => OTHERS + 4,
            Kind::PrivateName => OTHERS + 5,
            Kind::LineBreak => OTHERS + 6,
            Kind::WhiteSpace => OTHERS + 7,
            Kind::EndOfInput => OTHERS + 8,
            Kind::JsxText => OTHERS + 9,
            Kind::JsxString => OTHERS + 10,
            Kind::Template(part) => OTHERS + 11 + part as u8,
            Kind::Comment(form) => OTHERS + 15 + form as u8,
            Kind::Number(_) => Self::NUMBER.0,
            Kind::Error(error) => match error.kind() {
                ErrorKind::NestingTooDeep => Self::TOO_DEEP.0,
                ErrorKind::UnexpectedCharacter
                | ErrorKind::InvalidUtf8
                | ErrorKind::AfterNumber
                | ErrorKind::UnterminatedElement
                | ErrorKind::MalformedTag
                | ErrorKind::MismatchedTag
                | ErrorKind::InputTooLong => Self::STRAY.0,
                _ => Self::BROKEN_LITERAL.0,
            },
        })
    }

    /// The `nth` id that a vocabulary may give to an identifier of its choice.
    pub(crate) const fn spare(nth: u8) -> Self {
        assert!(SPARE + nth < Self::NUMBER.0);
        Self(SPARE + nth)
    }

    pub(crate) const fn from_index(index: u8) -> Self {
        Self(index)
    }

    #[inline(always)]
    pub(crate) const fn index(self) -> usize {
        self.0 as usize
    }

    /// The kind, unless that holds more than the id does.
    #[inline(always)]
    pub(crate) const fn kind(self) -> Option<Kind> {
        self.kind_in_table().copied()
    }

    #[inline(always)]
    pub(crate) const fn kind_in_table(self) -> Option<&'static Kind> {
        if self.0 < Self::NUMBER.0 { Some(self.plain_kind()) } else { None }
    }

    /// The same, for a caller who knows that it is in the table. Any other id gives an identifier.
    #[inline(always)]
    pub(crate) const fn plain_kind(self) -> &'static Kind {
        &KINDS[self.index()]
    }
}

static KINDS: [Kind; 256] = {
    let mut kinds = [Kind::Identifier; _];
    let mut at = 0;
    while at < OTHERS as usize {
        kinds[at] = if at < KEYWORDS as usize {
            Kind::Punctuator(Punctuator::ALL[at])
        } else if at < DIGITS as usize {
            Kind::Keyword(Keyword::ALL[at - KEYWORDS as usize])
        } else {
            Kind::Number(Number::F64((at - DIGITS as usize) as f64))
        };
        at += 1;
    }
    let others: [Kind; (SPARE - OTHERS) as usize] = [
        Kind::Identifier,
        Kind::NegatedMinLong,
        Kind::String,
        Kind::RegExp,
        Kind::BigInt,
        Kind::PrivateName,
        Kind::LineBreak,
        Kind::WhiteSpace,
        Kind::EndOfInput,
        Kind::JsxText,
        Kind::JsxString,
        Kind::Template(TemplatePart::NoSubstitution),
        Kind::Template(TemplatePart::Head),
        Kind::Template(TemplatePart::Middle),
        Kind::Template(TemplatePart::Tail),
        Kind::Comment(Comment::Line),
        Kind::Comment(Comment::SingleLineBlock),
        Kind::Comment(Comment::MultiLineBlock),
        Kind::Comment(Comment::Hashbang),
        Kind::Comment(Comment::Html),
    ];
    while at < SPARE as usize {
        kinds[at] = others[at - OTHERS as usize];
        assert!(KindId::of(kinds[at]).index() == at, "the list is in the order of `KindId::of`");
        at += 1;
    }
    kinds
};
