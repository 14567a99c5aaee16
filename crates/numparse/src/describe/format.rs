//! The ways of writing numbers, as plain options.

/// A way of writing numbers. Every format can be built in a `const`.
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Format {
    pub(crate) point: char,
    pub(crate) separator: Option<char>,
    pub(crate) group: Option<char>,
    pub(crate) unicode_minus: bool,
    pub(crate) fortran_exponent: bool,
    pub(crate) hex_floats: bool,
    pub(crate) non_finite: bool,
    /// No `+` in front, no leading zero, and a digit on each side of the point.
    pub(crate) json: bool,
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
        non_finite: true,
        json: false,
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

    /// Starts a format from [`STANDARD`](Self::STANDARD).
    pub const fn builder() -> FormatBuilder {
        FormatBuilder(Self::STANDARD)
    }

    /// Whether `c` is the group mark or one of its look-alikes.
    #[inline]
    pub(crate) const fn is_group(&self, c: char) -> bool {
        matches!(self.group, Some(group) if plainest(group) == plainest(c))
    }

    /// Whether `c` is the decimal point, the digit separator or the group mark.
    #[cfg(feature = "alloc")]
    pub(crate) const fn is_mark(&self, c: char) -> bool {
        c == self.point || matches!(self.separator, Some(mark) if mark == c) || self.is_group(c)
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

    /// Whether `next` could continue a number that would end before it in the standard format.
    /// Every unit beyond ASCII is one such byte, so this errs towards yes.
    #[inline(always)]
    pub(crate) const fn may_continue_with(&self, next: u8) -> bool {
        const fn is(mark: Option<char>, next: u8) -> bool {
            matches!(mark, Some(mark) if !next.is_ascii() || plainest(mark) == next as char)
        }
        is(self.separator, next)
            || is(self.group, next)
            || !self.point.is_ascii() && !next.is_ascii()
            || self.fortran_exponent && next | 0x20 == b'd'
            || self.hex_floats && next | 0x20 == b'x'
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

/// A [`Format`] that has not been checked yet.
///
/// ```
/// use numparse::{Format, FormatError};
///
/// let fortran = Format::builder().fortran_exponent(true).non_finite(false).build()?;
/// assert_eq!(fortran.parse::<f64>("1.5D+02"), Ok(150.0));
///
/// assert_eq!(Format::builder().group('.').build(), Err(FormatError::Ambiguous('.')));
/// # Ok::<(), FormatError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct FormatBuilder(pub(crate) Format);

impl FormatBuilder {
    /// Sets the decimal point, which is `.` by default.
    pub const fn decimal_point(mut self, mark: char) -> Self {
        self.0.point = mark;
        self
    }

    /// Allows one `mark` between any two digits, as in `1_000.000_1`.
    pub const fn digit_separator(mut self, mark: char) -> Self {
        self.0.separator = Some(mark);
        self
    }

    /// Allows `mark` to group the digits before the point, in threes (`1,234,567`) or in the Indian
    /// style (`12,34,567`). Any other placing is an error, and so is a first group that starts
    /// with zero.
    ///
    /// A space, the two no-break spaces and the thin space stand for one another. So do `'` and `’`.
    pub const fn group(mut self, mark: char) -> Self {
        self.0.group = Some(mark);
        self
    }

    /// Whether `−` (U+2212) is a minus sign too. By default it is not.
    pub const fn unicode_minus(mut self, allow: bool) -> Self {
        self.0.unicode_minus = allow;
        self
    }

    /// Whether `D` and `d` start an exponent too. By default they do not.
    pub const fn fortran_exponent(mut self, allow: bool) -> Self {
        self.0.fortran_exponent = allow;
        self
    }

    /// Whether a float may be hexadecimal, as in `0x1.8p3`. By default it may not.
    pub const fn hex_floats(mut self, allow: bool) -> Self {
        self.0.hex_floats = allow;
        self
    }

    /// Whether `inf`, `infinity` and `nan`, in any case, are floats. By default they are.
    pub const fn non_finite(mut self, allow: bool) -> Self {
        self.0.non_finite = allow;
        self
    }

    /// Checks the format.
    ///
    /// # Errors
    ///
    /// Fails if a mark could be part of a number already, or if one mark has two meanings.
    pub const fn build(self) -> Result<Format, FormatError> {
        let format = self.0;
        let marks = [Some(format.point), format.separator, format.group];
        let mut index = 0;
        while index < marks.len() {
            if let Some(mark) = marks[index]
                && (mark.is_ascii_alphanumeric()
                    || mark.is_ascii_control()
                    || matches!(mark, '+' | '-' | UNICODE_MINUS))
            {
                return Err(FormatError::Reserved(mark));
            }
            index += 1;
        }
        match format.separator {
            _ if format.point.is_whitespace() => Err(FormatError::Reserved(format.point)),
            _ if format.is_group(format.point) => Err(FormatError::Ambiguous(format.point)),
            Some(mark) if mark == format.point || format.is_group(mark) => {
                Err(FormatError::Ambiguous(mark))
            }
            _ => Ok(format),
        }
    }
}

/// How a format contradicts itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum FormatError {
    /// This mark is an ASCII letter, digit or control character, a sign, or a blank decimal point.
    #[error("{0:?} cannot serve as a mark in a number")]
    Reserved(char),
    /// This mark is more than one of the decimal point, the digit separator, the group mark and a
    /// column's delimiter.
    #[error("{0:?} is given two meanings")]
    Ambiguous(char),
}
