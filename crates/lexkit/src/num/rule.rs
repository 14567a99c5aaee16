//! `lexkit num --rule`: conversions that give every line a value.

use numparse::{Float, Range};

use super::Args;
use super::types::Type;
use crate::print::Print;
use crate::{Console, Failure};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Rule {
    /// C's strtod: the longest prefix, or zero
    Strtod,
    /// ECMAScript 4's string to number: the whole line, or NaN
    Es4Number,
    /// ECMAScript 4's parseFloat: the longest prefix, or NaN
    Es4ParseFloat,
}

impl Rule {
    pub fn run<F: Float + Print>(self, args: &Args, out: &mut Console) -> Result<bool, Failure> {
        if self != Self::Strtod && args.ty != Type::F64 {
            return Err(Failure::Usage("the ECMAScript rules give only --type f64".to_owned()));
        }
        let scratch = &mut String::new();
        args.io.run(out, |input, out, reporter| {
            args.after_header(input, out, reporter)?.for_each(out, reporter, |line, out, _| {
                match self {
                    Self::Es4Number => {
                        args.print(lexer_es4::string_to_number(line.bytes), &[], scratch, out)
                    }
                    Self::Es4ParseFloat => {
                        args.print(lexer_es4::parse_float(line.bytes), &[], scratch, out)
                    }
                    Self::Strtod => {
                        let found =
                            numparse::strto::<F>(line.bytes, 0).expect("0 is within any text");
                        let range = match found.range {
                            Range::Ok => "ok",
                            Range::Overflow => "overflow",
                            Range::Underflow => "underflow",
                        };
                        args.print(
                            found.value,
                            &[("end", found.end.into()), ("range", range.into())],
                            scratch,
                            out,
                        )
                    }
                }
            })
        })
    }
}
