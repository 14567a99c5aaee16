use core::fmt;

use numparse::record::{Decimal, Digits};

/// An `Integer_literal` or a `Float_literal`, from [`lex`](crate::lex).
///
/// ```
/// use lexer_rustnum::{Base, Kind, lex};
///
/// let literal = lex("0o7_7px").unwrap()?;
/// assert_eq!(literal.kind(), Kind::Integer { base: Base::Octal, digits: "7_7" });
/// assert_eq!(literal.suffix(), "px");
/// # Ok::<(), lexer_rustnum::Rejection>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Literal<'a> {
    pub(crate) text: &'a str,
    pub(crate) suffix_start: usize,
    pub(crate) record: Record<'a>,
    pub(crate) negated: bool,
}

/// What the scanner gathered on its way, so that the value needs no second pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Record<'a> {
    Decimal(Digits),
    /// The value is there unless it is wider than 64 bits.
    Based(Base, Option<u64>),
    Float(Decimal<'a>),
}

/// A token's kind and attributes. It is not its type: `1f32` is an integer token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Kind<'a> {
    /// An `Integer_literal`.
    Integer {
        /// What its prefix says.
        base: Base,
        /// All between the prefix and the suffix, underscores included.
        digits: &'a str,
    },
    /// A `Float_literal`.
    Float {
        /// All before the suffix, underscores included.
        body: &'a str,
    },
}

/// The base of an integer token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Base {
    /// `0b`.
    Binary = 2,
    /// `0o`.
    Octal = 8,
    /// No prefix.
    Decimal = 10,
    /// `0x`.
    Hexadecimal = 16,
}

impl Base {
    /// 2, 8, 10 or 16.
    #[inline]
    #[must_use]
    pub const fn radix(self) -> u32 {
        self as u32
    }
}

impl<'a> Literal<'a> {
    /// The whole token. Its length is where the next token starts.
    #[inline]
    #[must_use]
    pub const fn as_str(&self) -> &'a str {
        self.text
    }

    /// The kind of token, with its attributes.
    #[inline]
    #[must_use]
    pub fn kind(&self) -> Kind<'a> {
        // Slicing that cannot panic costs nothing when the caller wants only the kind.
        let body = self.text.get(..self.suffix_start).unwrap_or_default();
        match self.record {
            Record::Decimal(_) => Kind::Integer { base: Base::Decimal, digits: body },
            Record::Based(base, _) => {
                Kind::Integer { base, digits: body.get(2..).unwrap_or_default() }
            }
            Record::Float(_) => Kind::Float { body },
        }
    }

    /// The suffix as written, which may be empty.
    #[inline]
    #[must_use]
    pub fn suffix(&self) -> &'a str {
        &self.text[self.suffix_start..]
    }
}

impl fmt::Debug for Literal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Literal")
            .field("kind", &self.kind())
            .field("suffix", &self.suffix())
            .field("negated", &self.negated)
            .finish()
    }
}

/// Shows the token as written.
impl fmt::Display for Literal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text)
    }
}

impl core::hash::Hash for Literal<'_> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        (self.text, self.negated).hash(state);
    }
}
