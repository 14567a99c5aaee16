//! A token's kind in one byte.

use crate::{Comment, ErrorKind, Keyword, Kind, Number, Punctuator, TemplatePart};

/// A [`Kind`] without the value of a number or the details of an error.
///
/// Six tokens in seven are told by their first byte, so that byte is their id, and the kernel has
/// nothing to look up. Names, strings, blanks and line breaks thus have several ids each. The scanner
/// always gives the one from [`of`](Self::of); to test an id from the kernel, use its [`kind`](Self::kind).
///
/// | Ids | Stand for |
/// |---|---|
/// | ASCII | a punctuator or a number of that one byte; or a name, a string, blanks or a line break that starts with it |
/// | from [`PUNCTUATORS`] | each longer punctuator |
/// | from [`KEYWORDS`] | each keyword |
/// | from [`OTHERS`] | each other kind that holds no value |
/// | from [`SPARE`] | identifiers that the vocabulary tells apart |
/// | from [`KindId::NUMBER`] | kinds that take more than a table to tell |
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct KindId(u8);

const PUNCTUATORS: u8 = 128;
const KEYWORDS: u8 = PUNCTUATOR_IDS.1;
const OTHERS: u8 = KEYWORDS + Keyword::ALL.len() as u8;
const SPARE: u8 = OTHERS + 16;

/// The id of each punctuator, and the first id after theirs.
const PUNCTUATOR_IDS: ([u8; Punctuator::ALL.len()], u8) = {
    let (mut ids, mut next, mut at) = ([0; _], PUNCTUATORS, 0);
    while at < Punctuator::ALL.len() {
        (ids[at], next) = match Punctuator::ALL[at].as_str().as_bytes() {
            [only] => (*only, next),
            _ => (next, next + 1),
        };
        at += 1;
    }
    (ids, next)
};

impl KindId {
    pub(crate) const IDENTIFIER: Self = Self::of(Kind::Identifier);
    pub(crate) const LINE_BREAK: Self = Self::of(Kind::LineBreak);
    #[cfg(feature = "alloc")]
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
            Kind::Punctuator(punctuator) => PUNCTUATOR_IDS.0[punctuator as usize],
            Kind::Keyword(keyword) => KEYWORDS + keyword as u8,
            Kind::Identifier => b'_',
            Kind::String => b'"',
            Kind::LineBreak => b'\n',
            Kind::WhiteSpace => b' ',
            Kind::NegatedMinLong => OTHERS,
            Kind::RegExp => OTHERS + 1,
            Kind::BigInt => OTHERS + 2,
            Kind::PrivateName => OTHERS + 3,
            Kind::EndOfInput => OTHERS + 4,
            Kind::JsxText => OTHERS + 5,
            Kind::JsxString => OTHERS + 6,
            Kind::Template(part) => OTHERS + 7 + part as u8,
            Kind::Comment(form) => OTHERS + 11 + form as u8,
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

    #[inline(always)]
    pub(crate) const fn is_line_break(self) -> bool {
        matches!(self.0, b'\n' | b'\r')
    }

    /// Whether the kernel has found a name that starts with a capital, and so is no keyword anywhere.
    #[cfg(feature = "alloc")]
    pub(crate) const fn is_capitalised_name(self) -> bool {
        self.0.is_ascii_uppercase()
    }

    /// Whether nothing that is typed after the token can change it. Others may be so too.
    #[inline(always)]
    pub(crate) const fn is_final(self) -> bool {
        matches!(self.0, b';' | b',' | b')' | b'}')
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

impl From<u8> for KindId {
    #[inline(always)]
    fn from(index: u8) -> Self {
        Self(index)
    }
}

static KINDS: [Kind; 256] = {
    const fn list(kinds: &mut [Kind; 256], kind: Kind) {
        let slot = &mut kinds[KindId::of(kind).index()];
        assert!(matches!(slot, Kind::Identifier), "two kinds have one id");
        *slot = kind;
    }
    let others = [
        Kind::String,
        Kind::LineBreak,
        Kind::WhiteSpace,
        Kind::NegatedMinLong,
        Kind::RegExp,
        Kind::BigInt,
        Kind::PrivateName,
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
    let (mut kinds, mut at) = ([Kind::Identifier; _], 0);
    while at < 128 {
        if at < Punctuator::ALL.len() {
            list(&mut kinds, Kind::Punctuator(Punctuator::ALL[at]));
        }
        if at < Keyword::ALL.len() {
            list(&mut kinds, Kind::Keyword(Keyword::ALL[at]));
        }
        if at < others.len() {
            list(&mut kinds, others[at]);
        }
        match at as u8 {
            digit @ b'0'..=b'9' => kinds[at] = Kind::Number(Number::F64((digit - b'0') as f64)),
            b'\'' => kinds[at] = Kind::String,
            b'\r' => kinds[at] = Kind::LineBreak,
            b'\t' => kinds[at] = Kind::WhiteSpace,
            _ => {}
        }
        at += 1;
    }
    kinds
};
