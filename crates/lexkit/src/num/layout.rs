//! The flags that say how numbers are written.

use numparse::column::Delimited;
use numparse::{Format, FormatBuilder, FormatError, Rounding};

/// The words that always mean a missing cell in a table.
pub const MISSING: [&str; 6] = ["NA", "N/A", "#N/A", "null", "NULL", "None"];

/// How the numbers are written.
#[derive(Clone, Default, clap::Args)]
#[command(next_help_heading = "How the numbers are written")]
pub struct Layout {
    /// What separates the fields of a line; `tab` is a tab, and `whitespace` runs of spaces and tabs
    #[arg(long, value_name = "C", value_parser = delimiter)]
    pub delimiter: Option<Delimiter>,
    /// The decimal point, as in 1,5 [default: .]
    #[arg(long, value_name = "C")]
    pub decimal_point: Option<char>,
    /// What groups digits in threes or in the Indian style, as in 1.234,5
    #[arg(long, value_name = "C")]
    pub group: Option<char>,
    /// What may stand between any two digits, as in `1_000`
    #[arg(long, value_name = "C")]
    pub separator: Option<char>,
    /// A currency that may stand before or after a number, as in -$1 and 1 €
    #[arg(long, value_name = "S")]
    pub currency: Option<String>,
    /// Read (5) and 5- as negative
    #[arg(long)]
    pub accounting: bool,
    /// Read hex floats, as in 0x1.8p3
    #[arg(long)]
    pub hex: bool,
    /// Read Fortran's exponents, as in 1.5D+02, 1.5Q+02 and 1.5-304
    #[arg(long)]
    pub fortran: bool,
    /// Read Microsoft's infinities and NaNs, as in 1.#INF and -nan(ind)
    #[arg(long)]
    pub microsoft: bool,
    /// Pass over the lines that start with this character
    #[arg(long, value_name = "C", value_parser = comment)]
    pub comment: Option<u8>,
    /// How to round a float, or an integer or a decimal that has too many places
    #[arg(long, value_name = "MODE", help_heading = None)]
    pub round: Option<Round>,
    /// Say at the end how many numbers there were, and which vector kernel this processor runs
    #[arg(long, help_heading = None)]
    pub stats: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Delimiter {
    Byte(u8),
    Whitespace,
}

impl Delimiter {
    /// Whether runs of it count as one.
    pub fn is_blank(self) -> bool {
        matches!(self, Self::Whitespace | Self::Byte(b' '))
    }

    pub fn matches(self, byte: u8) -> bool {
        self == Self::Byte(byte) || self == Self::Whitespace && matches!(byte, b' ' | b'\t')
    }

    /// Where it first stands in `text`.
    pub fn find_in(self, text: &[u8]) -> Option<usize> {
        match self {
            Self::Byte(byte) => memchr::memchr(byte, text),
            Self::Whitespace => memchr::memchr2(b' ', b'\t', text),
        }
    }

    /// The flag that chooses it, as a shell takes it.
    pub fn flag(self) -> String {
        match self {
            Self::Whitespace => "--delimiter whitespace".to_owned(),
            Self::Byte(b'\t') => "--delimiter tab".to_owned(),
            Self::Byte(byte) => {
                format!("--delimiter {}", shell_word(&char::from(byte).to_string()))
            }
        }
    }
}

/// `text`, quoted if a shell would need that.
pub fn shell_word(text: &str) -> String {
    if text
        .chars()
        .all(|c| c.is_alphanumeric() || ",._".contains(c) || !c.is_ascii() && !c.is_whitespace())
    {
        text.to_owned()
    } else if text == "'" {
        "\"'\"".to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Round {
    /// To the nearest, and a tie to the even one
    Even,
    /// To the nearest, and a tie away from zero
    Away,
    /// Towards zero
    Zero,
    /// Towards positive infinity
    Up,
    /// Towards negative infinity
    Down,
}

fn delimiter(text: &str) -> Result<Delimiter, &'static str> {
    match text.as_bytes() {
        b"whitespace" => Ok(Delimiter::Whitespace),
        b"tab" | b"\\t" => Ok(Delimiter::Byte(b'\t')),
        &[byte] if is_mark(byte) => Ok(Delimiter::Byte(byte)),
        _ => Err("a delimiter is one ASCII character that cannot be part of a number"),
    }
}

fn comment(text: &str) -> Result<u8, &'static str> {
    match *text.as_bytes() {
        [byte] if !byte.is_ascii_digit() && !b"+-. \t\r\n".contains(&byte) => Ok(byte),
        _ => Err("a comment starts with one ASCII character that cannot start a number"),
    }
}

pub fn is_mark(byte: u8) -> bool {
    byte.is_ascii() && !byte.is_ascii_alphanumeric() && !b"+-".contains(&byte)
}

impl Layout {
    /// `scale` is that of `--type decimal:S`.
    pub fn builder(&self, scale: Option<u8>) -> FormatBuilder {
        let mut format = Format::builder()
            .unicode_minus(true)
            .hex_floats(self.hex)
            .fortran_any_exponent(self.fortran)
            .microsoft_non_finite(self.microsoft)
            .accounting(self.accounting);
        format = self.decimal_point.map_or(format, |mark| format.decimal_point(mark));
        format = self.group.map_or(format, |mark| format.group(mark));
        format = self.separator.map_or(format, |mark| format.digit_separator(mark));
        format = self.currency.as_ref().map_or(format, |sign| format.currency(sign));
        // To be rounded, an integer is fixed point without places.
        format =
            scale.or(self.round.map(|_| 0)).map_or(format, |scale| format.fixed_point(scale as i8));
        self.round.map_or(format, |round| {
            format.rounding(match round {
                Round::Even => Rounding::NearestEven,
                Round::Away => Rounding::NearestAway,
                Round::Zero => Rounding::TowardZero,
                Round::Up => Rounding::Up,
                Round::Down => Rounding::Down,
            })
        })
    }

    /// How lines are split into fields of `format`, outside a table.
    pub fn fields(&self, format: Format) -> Result<Delimited, FormatError> {
        match self.delimiter.unwrap_or(Delimiter::Byte(b'\n')) {
            Delimiter::Byte(byte) => Delimited::new(byte),
            Delimiter::Whitespace => Delimited::whitespace(),
        }
        .with_format(format)
    }
}
