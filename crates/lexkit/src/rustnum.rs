//! `lexkit rustnum`.

use std::io::{self, Write};

use lexer_rustnum::{Kind, Literal, Reason, Rejection, Value, ValueError};

use crate::json::{self, Field};
use crate::lines::Lines;
use crate::print::Print;
use crate::report::Problem;
use crate::{Console, Failure, Io, visible};

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    io: Io,
}

const EXAMPLES: &str = "\
Without a suffix, an integer is read as u128 and a float as f64.

Examples:
  echo 0xFF_u8 | lexkit rustnum
  lexkit rustnum --json literals.txt";

impl Args {
    pub fn run(&self, out: &mut Console) -> Result<bool, Failure> {
        self.io.run(out, |input, out, reporter| {
            Lines::new(input.text).for_each(out, reporter, |line, out, reporter| {
                let (problem, span) = match lexer_rustnum::lex_bytes(line.bytes) {
                    None if self.io.json => {
                        return json::line(out, &[("kind", "none".into())], &[]);
                    }
                    None => return writeln!(out, "none"),
                    Some(Ok(literal)) => {
                        let value = literal.value();
                        self.print_literal(literal, value, out)?;
                        let Err(error) = value else { return Ok(()) };
                        Problem::of(&error)
                    }
                    Some(Err(rejection)) => {
                        self.print_rejection(rejection, line.bytes, out)?;
                        Problem::of(&rejection)
                    }
                };
                reporter.report(out, problem, line.excerpt(span))
            })
        })
    }

    fn print_literal(
        &self,
        literal: Literal<'_>,
        value: Result<Value, ValueError>,
        out: &mut Console,
    ) -> io::Result<()> {
        let (kind, mut fields) = match literal.kind() {
            Kind::Integer { base, digits } => (
                "integer",
                vec![("base", Field::Count(base.radix().into())), ("digits", digits.into())],
            ),
            Kind::Float { body } => ("float", vec![("body", body.into())]),
        };
        let described =
            value.map(|value| (value.ty(), describe(value))).map_err(|error| error.to_string());
        if !self.io.json {
            let written = visible::escaped(literal.as_str().as_bytes());
            return match described {
                Ok((ty, (text, _))) => writeln!(out, "{kind:<8} {written} = {text} ({ty})"),
                Err(message) => writeln!(out, "{kind:<8} {written}: {message}"),
            };
        }
        fields.push(("suffix", literal.suffix().into()));
        match &described {
            Ok((ty, (text, bits))) => {
                fields.extend([("type", ty.name().into()), ("value", Field::Text(text))]);
                fields.extend(bits.as_deref().map(|bits| ("bits", bits.into())));
            }
            Err(message) => fields.push(("valueError", Field::Text(message))),
        }
        json::line(out, &[("kind", kind.into()), ("end", literal.as_str().len().into())], &fields)
    }

    fn print_rejection(
        &self,
        rejection: Rejection,
        line: &[u8],
        out: &mut Console,
    ) -> io::Result<()> {
        if !self.io.json {
            return writeln!(
                out,
                "rejected {}: {rejection}",
                visible::escaped(&line[..rejection.end()])
            );
        }
        let reason = match rejection.reason() {
            Reason::EmptyExponent => "emptyExponent",
            Reason::BasedFloat => "basedFloat",
            Reason::NoDigits => "noDigits",
            Reason::InvalidDigit => "invalidDigit",
            _ => "other",
        };
        let common = [("kind", "rejected".into()), ("end", rejection.end().into())];
        json::line(
            out,
            &common,
            &[("reason", reason.into()), ("message", Field::Text(&rejection.to_string()))],
        )
    }
}

/// A value as text, and its bits if it is a float.
fn describe(value: Value) -> (String, Option<String>) {
    macro_rules! described {
        ($($integer:ident)*; $($float:ident)*) => {
            match value {
                $(Value::$integer(value) => (value.text(), None),)*
                $(Value::$float(value) => (value.text(), Some(value.hex())),)*
                other => (format!("{other:?}"), None),
            }
        };
    }
    described!(U8 U16 U32 U64 U128 Usize I8 I16 I32 I64 I128 Isize; F16 F32 F64 F128)
}
