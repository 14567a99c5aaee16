//! The ways of writing numbers, as plain options.

use super::rounding::Rounding;
use super::words::Words;

/// A way of writing numbers, and of fitting them to a type. Every format can be built in a `const`.
///
/// ```
/// use numparse::{ErrorKind, Format};
///
/// const GERMAN: Format = match Format::builder().decimal_point(',').group('.').build() {
///     Ok(format) => format,
///     Err(_) => panic!("this would stop the compilation"),
/// };
/// assert_eq!(GERMAN.parse::<f64>("1.234,5"), Ok(1234.5));
/// assert_eq!(GERMAN.parse::<f64>("1.5").unwrap_err().kind(), ErrorKind::MisplacedGroup);
/// ```
///
/// With serde, a field that is written as text can be read in a format:
///
/// ```
/// use numparse::Format;
/// use serde::{Deserialize, Deserializer, de::Error};
///
/// fn cents<'de, D: Deserializer<'de>>(field: D) -> Result<i64, D::Error> {
///     const MONEY: Format = match Format::builder().group(',').fixed_point(2).build() {
///         Ok(format) => format,
///         Err(_) => panic!("the marks differ"),
///     };
///     MONEY.parse(&String::deserialize(field)?).map_err(D::Error::custom)
/// }
///
/// #[derive(Deserialize)]
/// struct Invoice {
///     #[serde(deserialize_with = "cents")]
///     total: i64,
/// }
/// assert_eq!(serde_json::from_str::<Invoice>(r#"{"total": "1,234.50"}"#)?.total, 123_450);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Format {
    pub(crate) point: char,
    pub(crate) separator: Option<char>,
    pub(crate) group: Option<char>,
    pub(crate) unicode_minus: bool,
    pub(crate) fortran_exponent: bool,
    pub(crate) hex_floats: bool,
    pub(crate) radix_prefixes: bool,
    pub(crate) non_finite: bool,
    /// No `+` in front, no leading zero, and a digit on each side of the point.
    pub(crate) json: bool,
    pub(crate) fortran_any_exponent: bool,
    pub(crate) microsoft_non_finite: bool,
    pub(crate) accounting: bool,
    /// One word, or none.
    pub(crate) currency: Words<16>,
    /// If integers are fixed-point, their places.
    pub(crate) scale: Option<i8>,
    pub(crate) rounding: Option<Rounding>,
}

pub(crate) const UNICODE_MINUS: char = '\u{2212}';

impl Format {
    /// What [`str::parse`] accepts. This is the default.
    pub const STANDARD: Self = Self {
        point: '.',
        separator: None,
        group: None,
        unicode_minus: false,
        fortran_exponent: false,
        hex_floats: false,
        radix_prefixes: false,
        non_finite: true,
        json: false,
        fortran_any_exponent: false,
        microsoft_non_finite: false,
        accounting: false,
        currency: Words::NONE,
        scale: None,
        rounding: None,
    };

    /// The numbers of JSON (RFC 8259) and no others.
    ///
    /// ```
    /// use numparse::Format;
    ///
    /// assert_eq!(Format::JSON.parse::<f64>("-0.5E+1"), Ok(-5.0));
    /// for text in ["+1", "01", ".5", "5.", "NaN"] {
    ///     assert!(Format::JSON.parse::<f64>(text).is_err());
    /// }
    /// ```
    pub const JSON: Self = Self { non_finite: false, json: true, ..Self::STANDARD };

    /// Whether `c` is the group mark or one of its look-alikes.
    #[inline]
    pub(crate) const fn is_group(&self, c: char) -> bool {
        matches!(self.group, Some(group) if plainest(group) == plainest(c))
    }

    /// Whether floats are rounded in the one way that the fast paths know.
    #[inline(always)]
    pub(crate) const fn rounds_floats_to_even(&self) -> bool {
        matches!(self.rounding, None | Some(Rounding::NearestEven))
    }

    /// The decimal point, if it is one code unit, which is what the fast paths look for.
    #[inline(always)]
    pub(crate) const fn ascii_point(&self) -> Option<u8> {
        if self.point.is_ascii() { Some(self.point as u8) } else { None }
    }

    /// The same for the group mark, or for the look-alike that can stand for it.
    #[inline(always)]
    pub(crate) const fn ascii_group(&self) -> Option<u8> {
        match self.group {
            Some(mark) if mark.is_ascii() => Some(mark as u8),
            Some(mark) if plainest(mark).is_ascii() => Some(plainest(mark) as u8),
            _ => None,
        }
    }
}

/// The ASCII mark that `c` looks like, or else `c`.
#[inline(always)]
const fn plainest(c: char) -> char {
    match c {
        '\u{A0}' | '\u{2009}' | '\u{202F}' => ' ',
        '\u{2019}' => '\'',
        _ => c,
    }
}

impl Default for Format {
    fn default() -> Self {
        Self::STANDARD
    }
}

/// Where a scanner gets its format: from a reference, or from [`Standard`] at compile time.
pub(crate) trait Syntax: Copy {
    fn format(&self) -> &Format;
}

/// [`Format::STANDARD`] as a type, so that its scanners test no option at run time.
#[derive(Clone, Copy)]
pub(crate) struct Standard;

impl Syntax for Standard {
    #[inline(always)]
    fn format(&self) -> &Format {
        &Format::STANDARD
    }
}

/// The floats of C's `strtod`, in the same way.
#[derive(Clone, Copy)]
pub(crate) struct C;

impl Syntax for C {
    #[inline(always)]
    fn format(&self) -> &Format {
        &Format { hex_floats: true, ..Format::STANDARD }
    }
}

impl Syntax for &Format {
    #[inline(always)]
    fn format(&self) -> &Format {
        self
    }
}
