//! `lexkit num`.

mod hint;
mod rule;

use std::io::{self, Write};

use clap::ValueEnum;
use numparse::column::{Delimited, Kernel, StreamError};
use numparse::{Bf16, F16, F128, Format, FormatError, Number, Span};

use crate::input::Input;
use crate::lines::Lines;
use crate::print::Print;
use crate::report::{Excerpt, Problem, Reporter};
use crate::{Failure, Io, Output, json};

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    io: Io,
    /// The type to convert to
    #[arg(long = "type", value_name = "T", default_value = "f64")]
    ty: Type,
    /// Print the bits, in hex
    #[arg(long)]
    bits: bool,
    /// Pass over this many lines first, blank ones included, such as a header
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip_lines: u64,
    /// Convert each line as it stands, blank lines too, by this rule
    #[arg(long, conflicts_with = "Layout")]
    rule: Option<rule::Rule>,
    #[command(flatten)]
    layout: Layout,
}

const EXAMPLES: &str = "\
Examples:
  echo 0.1 | lexkit num --type f16 --bits
  lexkit num --skip-lines 1 --delimiter ';' --decimal-point , --group . prices.csv
  echo '0x1.8p1 rest' | lexkit num --rule strtod --json";

/// How the numbers are written.
#[derive(Clone, Copy, Default, clap::Args)]
#[command(next_help_heading = "How the numbers are written")]
struct Layout {
    /// What separates the fields of a line; `tab` is a tab
    #[arg(long, value_name = "C", value_parser = delimiter)]
    delimiter: Option<u8>,
    /// The decimal point, as in 1,5 [default: .]
    #[arg(long, value_name = "C")]
    decimal_point: Option<char>,
    /// What groups digits in threes or in the Indian style, as in 1.234,5
    #[arg(long, value_name = "C")]
    group: Option<char>,
    /// What may stand between any two digits, as in `1_000`
    #[arg(long, value_name = "C")]
    separator: Option<char>,
    /// Read hex floats, as in 0x1.8p3
    #[arg(long)]
    hex: bool,
    /// Read Fortran's exponents, as in 1.5D+02
    #[arg(long)]
    fortran: bool,
    /// Say at the end how many numbers there were, and which vector kernel this processor runs
    #[arg(long, help_heading = None)]
    stats: bool,
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !byte.is_ascii_alphanumeric() && !b"+-".contains(&byte) => Ok(byte),
        _ => Err("a delimiter is one ASCII character that cannot be part of a number"),
    }
}

impl Layout {
    fn format(&self) -> Result<Format, FormatError> {
        let mut format = Format::builder()
            .unicode_minus(true)
            .hex_floats(self.hex)
            .fortran_exponent(self.fortran);
        format = self.decimal_point.map_or(format, |mark| format.decimal_point(mark));
        format = self.group.map_or(format, |mark| format.group(mark));
        self.separator.map_or(format, |mark| format.digit_separator(mark)).build()
    }

    fn fields(&self) -> Result<Delimited, FormatError> {
        Delimited::new(self.delimiter.unwrap_or(b'\n')).with_format(self.format()?)
    }
}

/// Declares the types that `--type` can name, and picks the code for each.
macro_rules! types {
    (floats: $($float:ident $float_type:ty),*; integers: $($integer:ident $integer_type:ty),*) => {
        #[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
        enum Type {
            $($float,)*
            $($integer,)*
        }

        impl Args {
            pub fn run(&self, out: &mut Output) -> Result<bool, Failure> {
                match (self.ty, self.rule) {
                    $((Type::$float, Some(rule)) => rule.run::<$float_type>(self, out),)*
                    $((Type::$float, None) => self.columns::<$float_type>(out),)*
                    $((Type::$integer, None) => self.columns::<$integer_type>(out),)*
                    (_, Some(_)) => Err(Failure::Usage("--rule needs a float --type".to_owned())),
                }
            }
        }
    };
}

types! {
    floats: F64 f64, F32 f32, F16 F16, Bf16 Bf16, F128 F128;
    integers: I8 i8, I16 i16, I32 i32, I64 i64, I128 i128, Isize isize,
        U8 u8, U16 u16, U32 u32, U64 u64, U128 u128, Usize usize
}

impl Args {
    fn columns<T: Number + Print>(&self, out: &mut Output) -> Result<bool, Failure> {
        let fields = self.layout.fields().map_err(|error| {
            Failure::Usage(format!(
                "{error}; check --decimal-point (which is '.' unless given), --group, --separator and --delimiter"
            ))
        })?;
        self.io.run(out, |input, out, reporter| {
            let lines = self.after_header(input, reporter)?;
            let (mut stream, mut count, mut scratch) =
                (fields.stream::<T, _>(lines.text), 0_u64, String::new());
            while let Some(item) = stream.next() {
                let (span, position, kind) = match item {
                    Ok(value) => {
                        count += 1;
                        self.print(value, &[], &mut scratch, out)?;
                        continue;
                    }
                    Err(StreamError::Field { error, position, .. }) => {
                        (error.span(), position, Some(error.kind()))
                    }
                    Err(StreamError::FieldTooLong { span, position, .. }) => (span, position, None),
                    Err(error) => return Err(reporter.unreadable(io::Error::other(error))),
                };
                let (text, offset) = stream.buffer();
                let span = Span::new((span.start - offset) as usize, (span.end - offset) as usize);
                let excerpt = Excerpt {
                    text,
                    span,
                    line: lines.count + position.line(),
                    column: position.column(),
                };
                let problem = match kind {
                    Some(kind) => {
                        hint::explain::<T>(&self.layout, kind, excerpt, count == 0, reporter)
                    }
                    None => Problem::too_long("field"),
                };
                reporter.report(out, problem, excerpt)?;
            }
            if self.layout.stats {
                out.flush()?;
                _ = writeln!(io::stderr(), "{count} numbers; the kernel is {}", Kernel::best());
            }
            Ok(())
        })
    }

    fn after_header(&self, input: Input, reporter: &Reporter) -> Result<Lines, Failure> {
        let mut lines = Lines::new(input.text);
        lines.skip(self.skip_lines).map_err(|error| reporter.unreadable(error))?;
        Ok(lines)
    }

    /// Prints a value, with `more` keys if in JSON. `scratch` saves an allocation for each.
    fn print(
        &self,
        value: impl Print,
        more: &[(&str, json::Field<'_>)],
        scratch: &mut String,
        out: &mut Output,
    ) -> io::Result<()> {
        if self.bits && !self.io.json {
            return writeln!(out, "{}", value.hex());
        }
        scratch.clear();
        value.push_text(scratch);
        if self.io.json {
            return json::line(
                out,
                &[("bits", value.hex().as_str().into()), ("value", scratch.as_str().into())],
                more,
            );
        }
        scratch.push('\n');
        out.write_all(scratch.as_bytes())
    }
}
