//! `lexkit num`.

mod filter;
mod hint;
mod layout;
mod list;
mod rule;
mod suggestions;
mod table;
mod types;

use std::io::{self, Write};

use layout::{Layout, Round};
use numparse::column::Kernel;
use numparse::{Float, Format, FormatError, Number, Rounding};
use types::{Type, TypeParser, Work};

use crate::input::Input;
use crate::lines::Lines;
use crate::print::Print;
use crate::report::{self, Reporter};
use crate::{Console, Failure, Io, json};

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    io: Io,
    /// The type to convert to; decimal:S is exact fixed point with S places
    #[arg(long = "type", value_name = "T", default_value = "f64", value_parser = TypeParser)]
    ty: Type,
    /// Print the bits, in hex
    #[arg(long)]
    bits: bool,
    /// Pass over this many lines first, blank ones included, such as a header
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip_lines: u64,
    /// Convert each line as it stands, blank lines too, by this rule
    #[arg(long, conflicts_with_all = ["Layout", "Table"])]
    rule: Option<rule::Rule>,
    #[command(flatten)]
    table: table::Table,
    #[command(flatten)]
    layout: Layout,
}

const EXAMPLES: &str = "\
Examples:
  echo 0.1 | lexkit num --type f16 --bits
  lexkit num --column rain --column wind weather.csv
  lexkit num --column Betrag --decimal-point , --group . --type decimal:2 bank.csv
  echo '0x1.8p1 rest' | lexkit num --rule strtod --json";

struct Run<'a>(&'a Args, &'a mut Console);

impl Work for Run<'_> {
    type Output = Result<bool, Failure>;

    fn on_float<F: Float + Print>(self) -> Self::Output {
        match self.0.rule {
            Some(rule) => rule.run::<F>(self.0, self.1),
            None => self.on_number::<F>(),
        }
    }

    fn on_number<T: Number + Print>(self) -> Self::Output {
        let Self(args, out) = self;
        if args.rule.is_some() {
            return Err(Failure::Usage("--rule needs a float --type".to_owned()));
        }
        let formats = Formats::new(args).map_err(clash)?;
        if args.table.is_chosen() {
            args.table.run(args, formats, out, |it, row, is_first| it.row::<T>(row, is_first))
        } else {
            list::run::<T>(args, formats, out)
        }
    }
}

fn clash(error: FormatError) -> Failure {
    Failure::Usage(format!(
        "{error}; check --decimal-point (which is '.' unless given), --group, --separator, --currency and --delimiter"
    ))
}

/// The format that the flags give, and the same without the words for infinity and NaN. An infinity
/// that comes of the second is an overflow.
#[derive(Clone, Copy)]
struct Formats {
    any: Format,
    finite: Format,
    /// The second, rounded to the nearest, if the flags round in a way that can stop short of infinity.
    nearest: Option<Format>,
}

impl Formats {
    fn new(args: &Args) -> Result<Self, FormatError> {
        let builder = args.layout.builder(args.ty.scale());
        let finite = builder.non_finite(false).microsoft_non_finite(false);
        let is_directed = matches!(args.layout.round, Some(Round::Zero | Round::Up | Round::Down));
        let nearest = is_directed.then(|| finite.rounding(Rounding::NearestEven).build());
        Ok(Self { any: builder.build()?, finite: finite.build()?, nearest: nearest.transpose()? })
    }
}

/// The one copy of the parser for each type.
#[inline(never)]
fn parse<T: Number>(format: &Format, field: &[u8]) -> Result<T, numparse::Error> {
    format.parse(field)
}

/// What a run has converted, to be said at its end.
#[derive(Default)]
struct Tally {
    numbers: u64,
    /// The overflows that became infinite, and those that were rounded to the largest finite value.
    infinite: u64,
    largest: u64,
}

impl Tally {
    /// Counts a value that was written as a finite number.
    fn count_finite<T: Print>(&mut self, value: T) -> T {
        self.numbers += 1;
        self.infinite += u64::from(value.is_infinite());
        value
    }

    /// Counts the value of a field, if it has one.
    fn convert<T: Number + Print>(
        &mut self,
        field: &[u8],
        formats: &Formats,
    ) -> Result<T, numparse::Error> {
        let Ok(value) = parse::<T>(&formats.finite, field) else {
            return parse(&formats.any, field).inspect(|_| self.numbers += 1);
        };
        let overflows = |nearest| parse::<T>(&nearest, field).is_ok_and(T::is_infinite);
        self.largest += u64::from(!value.is_infinite() && formats.nearest.is_some_and(overflows));
        Ok(self.count_finite(value))
    }
}

impl Args {
    pub fn run(&self, out: &mut Console) -> Result<bool, Failure> {
        self.ty.run(Run(self, out))
    }

    fn after_header(
        &self,
        input: Input,
        out: &mut Console,
        reporter: &Reporter,
    ) -> Result<Lines, Failure> {
        let mut lines = Lines::new(input.text);
        let is_all = lines.skip(self.skip_lines).map_err(|error| reporter.unreadable(error))?;
        if is_all && lines.count > 0 {
            out.note(&format!("--skip-lines {} passed over all of the input", self.skip_lines))?;
        }
        Ok(lines)
    }

    fn finish(&self, tally: &Tally, out: &mut Console) -> io::Result<()> {
        out.flush()?;
        for (count, result) in
            [(tally.infinite, "infinite"), (tally.largest, "the largest finite value")]
        {
            if count > 0 {
                let count = report::count_of(count, "number");
                out.note(&format!("{count} overflowed {}, and became {result}", self.ty))?;
            }
        }
        if self.layout.stats {
            out.say(&format!("{} numbers; the kernel is {}\n", tally.numbers, Kernel::best()))?;
        }
        Ok(())
    }

    /// Prints a value and a line end, with `more` keys if in JSON. `scratch` saves an allocation.
    fn print(
        &self,
        value: impl Print,
        more: &[(&str, json::Field<'_>)],
        scratch: &mut String,
        out: &mut Console,
    ) -> io::Result<()> {
        if self.io.json {
            self.ty.show(value, scratch);
            let bits = value.hex();
            return json::line(
                out,
                &[("bits", bits.as_str().into()), ("value", scratch.as_str().into())],
                more,
            );
        }
        self.show(value, scratch);
        scratch.push('\n');
        out.write_all(scratch.as_bytes())
    }

    /// Replaces `text` with a value as it is printed outside JSON.
    fn show(&self, value: impl Print, text: &mut String) {
        if self.bits { *text = value.hex() } else { self.ty.show(value, text) }
    }
}
