//! Makes a [`Format`], and checks that it does not contradict itself.

use core::fmt;

use super::format::{Format, UNICODE_MINUS};
use super::rounding::Rounding;
use super::words::Words;

impl Format {
    /// Starts a format from [`STANDARD`](Self::STANDARD).
    pub const fn builder() -> FormatBuilder {
        Self::STANDARD.to_builder()
    }

    /// Starts a format from this one.
    ///
    /// ```
    /// let cents = numparse::Format::JSON.to_builder().fixed_point(2).build()?;
    /// assert_eq!(cents.parse::<i64>("1.5"), Ok(150));
    /// assert!(cents.parse::<i64>(".5").is_err());
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    pub const fn to_builder(self) -> FormatBuilder {
        FormatBuilder { format: self, has_bad_currency: false }
    }
}

/// A [`Format`] that has not been checked yet.
///
/// ```
/// use numparse::{Format, FormatError};
///
/// let fortran = Format::builder().fortran_any_exponent(true).non_finite(false).build()?;
/// assert_eq!(fortran.parse::<f64>("1.5D+02"), Ok(150.0));
///
/// assert_eq!(Format::builder().group('.').build(), Err(FormatError::Ambiguous('.')));
/// # Ok::<(), FormatError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct FormatBuilder {
    format: Format,
    has_bad_currency: bool,
}

impl FormatBuilder {
    /// Sets the decimal point, which is `.` by default.
    pub const fn decimal_point(mut self, mark: char) -> Self {
        self.format.point = mark;
        self
    }

    /// Allows one `mark` between any two digits, as in `1_000.000_1`.
    pub const fn digit_separator(mut self, mark: char) -> Self {
        self.format.separator = Some(mark);
        self
    }

    /// Allows `mark` to group the digits before the point, in threes (`1,234,567`) or in the Indian
    /// style (`12,34,567`). Any other placing is an error, and so is a first group that starts
    /// with zero.
    ///
    /// A space, the two no-break spaces and the thin space stand for one another. So do `'` and `’`.
    pub const fn group(mut self, mark: char) -> Self {
        self.format.group = Some(mark);
        self
    }

    /// Whether `−` (U+2212) is a minus sign too. By default it is not.
    pub const fn unicode_minus(mut self, allow: bool) -> Self {
        self.format.unicode_minus = allow;
        self
    }

    /// Whether `D` and `d` start an exponent too. By default they do not. To read all that Fortran
    /// writes, use [`fortran_any_exponent`](Self::fortran_any_exponent), which includes this.
    pub const fn fortran_exponent(mut self, allow: bool) -> Self {
        self.format.fortran_exponent = allow;
        self
    }

    /// Whether every exponent that Fortran writes is read: `D` and `Q` as well as `E`, and after a
    /// mantissa with a point, a sign alone. By default they are not.
    ///
    /// This changes where a prefix ends: `1.5-2` is then one number.
    ///
    /// ```
    /// let format = numparse::Format::builder().fortran_any_exponent(true).build()?;
    /// assert_eq!(format.parse::<f64>("2.5-304"), Ok(2.5e-304));
    /// assert_eq!(format.parse::<f64>("1.5Q+3"), Ok(1500.0));
    /// assert!(format.parse::<f64>("2024-12").is_err());
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    pub const fn fortran_any_exponent(mut self, allow: bool) -> Self {
        self.format.fortran_any_exponent = allow;
        self
    }

    /// Whether a float may be hexadecimal, as in `0x1.8p3`. By default it may not.
    pub const fn hex_floats(mut self, allow: bool) -> Self {
        self.format.hex_floats = allow;
        self
    }

    /// Whether an integer may be hexadecimal, octal or binary, after `0x`, `0o` or `0b` in either
    /// case. By default it may not. A sign goes before the prefix, and digits are a magnitude, so
    /// `0xFF` is too large for an `i8`. Floats and fixed point are not affected.
    ///
    /// ```
    /// let format = numparse::Format::builder().radix_prefixes(true).digit_separator('_').build()?;
    /// assert_eq!(format.parse::<i32>("-0x1F"), Ok(-31));
    /// assert_eq!(format.parse::<u8>("0b1010_0001"), Ok(161));
    /// assert_eq!((format.parse::<u16>("0o755"), format.parse::<u16>("0755")), (Ok(493), Ok(755)));
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    pub const fn radix_prefixes(mut self, allow: bool) -> Self {
        self.format.radix_prefixes = allow;
        self
    }

    /// Whether `inf`, `infinity` and `nan`, in any case, are floats. By default they are.
    pub const fn non_finite(mut self, allow: bool) -> Self {
        self.format.non_finite = allow;
        self
    }

    /// Whether Microsoft's spellings of infinity and NaN are floats: `1.#INF`, `1.#IND`, `1.#QNAN`
    /// and `1.#SNAN`, with the zeros that `printf` pads them with, and `nan(ind)`. By default they
    /// are not.
    ///
    /// ```
    /// let format = numparse::Format::builder().microsoft_non_finite(true).build()?;
    /// assert_eq!(format.parse::<f64>("-1.#INF00"), Ok(f64::NEG_INFINITY));
    /// assert!(format.parse::<f64>("-nan(ind)").is_ok_and(f64::is_nan));
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    pub const fn microsoft_non_finite(mut self, allow: bool) -> Self {
        self.format.microsoft_non_finite = allow;
        self
    }

    /// Allows `sign` once, before or after a number, with or without spaces, and on either side of
    /// a minus. It may have up to 15 bytes.
    ///
    /// A full stop right after a letter may end an abbreviation, so with `kr`, `kr.500` is an error
    /// and not a half. The currency `kr.` reads it.
    ///
    /// ```
    /// let format = numparse::Format::builder().currency("R$").build()?;
    /// for text in ["-R$1.5", "R$ -1.5", "- R$ 1.5", "-1.5 R$", "-1.5"] {
    ///     assert_eq!(format.parse::<f64>(text), Ok(-1.5));
    /// }
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    pub const fn currency(mut self, sign: &str) -> Self {
        let word = Words::NONE.with(sign);
        self.has_bad_currency = word.is_none() || !can_be_currency(sign.as_bytes());
        if let Some(word) = word {
            self.format.currency = word;
        }
        self
    }

    /// Whether `(5)` and `5-` are negative numbers. By default they are not.
    ///
    /// `12.-` is an error, even as a prefix, since in some countries that is a whole, positive amount.
    ///
    /// ```
    /// let format = numparse::Format::builder().accounting(true).currency("$").build()?;
    /// for text in ["($30.50)", "$(30.50)", "$30.50-"] {
    ///     assert_eq!(format.parse::<f64>(text), Ok(-30.5));
    /// }
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    pub const fn accounting(mut self, allow: bool) -> Self {
        self.format.accounting = allow;
        self
    }

    /// Reads exact decimals into the integer types, such as `12.34` as 1234 cents with a `scale` of 2.
    /// They count in units of `10^-scale`. They may then be
    /// written as floats are, and no float is used to read them. Float types are not affected.
    ///
    /// Digits that do not fit the scale are an [error](crate::ErrorKind::Inexact), unless they are
    /// zeros or there is a [`rounding`](Self::rounding).
    ///
    /// ```
    /// use numparse::{ErrorKind, Format};
    ///
    /// let cents = Format::builder().fixed_point(2).build()?;
    /// assert_eq!(cents.parse::<i64>("-19.9"), Ok(-1990));
    /// assert_eq!(cents.parse::<i64>("1.005").unwrap_err().kind(), ErrorKind::Inexact);
    ///
    /// let whole = Format::builder().fixed_point(0).build()?;
    /// assert_eq!((whole.parse::<u32>("6e+05"), whole.parse::<i128>("12.000")), (Ok(600_000), Ok(12)));
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    pub const fn fixed_point(mut self, scale: i8) -> Self {
        self.format.scale = Some(scale);
        self
    }

    /// Says how floats and [fixed point](Self::fixed_point) are rounded. By default, floats go to the
    /// nearest, ties to even, and fixed point is never rounded.
    ///
    /// A float that is rounded in another way takes two or three times as long, and no column
    /// kernel serves it.
    ///
    /// ```
    /// use numparse::{Format, Rounding};
    ///
    /// let cents = Format::builder().fixed_point(2).rounding(Rounding::NearestAway).build()?;
    /// assert_eq!(cents.parse::<i64>("1.005"), Ok(101));
    ///
    /// let down = Format::builder().rounding(Rounding::Down).build()?;
    /// assert_eq!(down.parse::<f64>("0.1"), Ok(0.1_f64.next_down()));
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    pub const fn rounding(mut self, rounding: Rounding) -> Self {
        self.format.rounding = Some(rounding);
        self
    }

    /// Checks the format.
    ///
    /// # Errors
    ///
    /// Fails if a mark or the currency could be part of a number already, or if one mark has two meanings.
    pub const fn build(self) -> Result<Format, FormatError> {
        let format = self.format;
        let without_currency = Format { currency: Words::NONE, ..format };
        let marks = [Some(format.point), format.separator, format.group];
        let mut index = 0;
        while index < marks.len() {
            match marks[index] {
                Some(mark)
                    if mark.is_ascii_alphanumeric()
                        || mark.is_ascii_control()
                        || matches!(mark, '+' | '-' | UNICODE_MINUS)
                        || without_currency.places_of(mark, false).surrounds =>
                {
                    return Err(FormatError::Reserved(mark));
                }
                Some(mark) if starts_with(format.currency.first(), mark) => {
                    return Err(FormatError::Ambiguous(mark));
                }
                _ => {}
            }
            index += 1;
        }
        match format.separator {
            _ if self.has_bad_currency => Err(FormatError::InvalidCurrency),
            _ if is_white_space(format.point) => Err(FormatError::Reserved(format.point)),
            _ if format.is_group(format.point) => Err(FormatError::Ambiguous(format.point)),
            Some(mark) if mark == format.point || format.is_group(mark) => {
                Err(FormatError::Ambiguous(mark))
            }
            _ => Ok(format),
        }
    }
}

/// [`char::is_whitespace`], which older compilers cannot call in a `const`.
const fn is_white_space(c: char) -> bool {
    matches!(c, '\t'..='\r' | ' ' | '\u{85}' | '\u{A0}' | '\u{1680}' | '\u{2000}'..='\u{200A}')
        || matches!(c, '\u{2028}' | '\u{2029}' | '\u{202F}' | '\u{205F}' | '\u{3000}')
}

const fn can_be_currency(mut sign: &[u8]) -> bool {
    if matches!(sign, [] | [b' ', ..] | [.., b' ']) || starts_with(sign, UNICODE_MINUS) {
        return false;
    }
    while let [first, rest @ ..] = sign {
        if first.is_ascii_digit()
            || first.is_ascii_control()
            || matches!(first, b'+' | b'-' | b'(' | b')')
        {
            return false;
        }
        sign = rest;
    }
    true
}

const fn starts_with(text: &[u8], c: char) -> bool {
    let mut room = [0; 4];
    let (wanted, mut at) = (c.encode_utf8(&mut room).as_bytes(), 0);
    while at < wanted.len() && at < text.len() && text[at] == wanted[at] {
        at += 1;
    }
    at == wanted.len()
}

/// Why a format, or a column's options, cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FormatError {
    /// This mark is an ASCII letter, digit or control character, a sign, or a blank decimal point.
    Reserved(char),
    /// This mark is more than one of the decimal point, the digit separator, the group mark, the
    /// start of the currency and a column's delimiter.
    Ambiguous(char),
    /// The currency is empty or too long, has a space at an end, or holds a digit, a sign, a
    /// parenthesis or a control character.
    InvalidCurrency,
    /// The words for missing values, with one more byte for each, take over 256 bytes.
    TooManyWords,
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Reserved(mark) => write!(f, "{mark:?} cannot serve as a mark in a number"),
            Self::Ambiguous(mark) => write!(f, "{mark:?} is given two meanings"),
            Self::InvalidCurrency => {
                f.write_str("a currency has 1 to 15 bytes, and no digit, sign or parenthesis")
            }
            Self::TooManyWords => f.write_str("the words for missing values take over 256 bytes"),
        }
    }
}

impl core::error::Error for FormatError {}

#[cfg(test)]
mod tests {
    #[test]
    fn white_space_is_the_standard_librarys() {
        assert!(('\0'..=char::MAX).all(|c| super::is_white_space(c) == c.is_whitespace()));
    }
}
