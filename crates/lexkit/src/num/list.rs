//! `lexkit num` without `--column`: every field is a number.

use numparse::column::StreamError;
use numparse::{Number, Span};

use super::filter::Filter;
use super::layout::Delimiter;
use super::{Args, Formats, Tally, clash, hint};
use crate::print::Print;
use crate::report::{self, Excerpt, Problem};
use crate::{Console, Failure};

pub fn run<T: Number + Print>(
    args: &Args,
    formats: Formats,
    out: &mut Console,
) -> Result<bool, Failure> {
    // The delimiter must also keep clear of the words that `finite` lacks.
    let fields =
        args.layout.fields(formats.any).and(args.layout.fields(formats.finite)).map_err(clash)?;
    args.io.run(out, |input, out, reporter| {
        let lines = args.after_header(input, out, reporter)?;
        let mut stream = fields.stream::<T, _>(Filter::new(lines.text, args.layout.comment));
        let (mut tally, mut scratch) = (Tally::default(), String::new());
        // Where in the stream the last field ended. Only a directed rounding needs it.
        let mut last_end = 0;
        while let Some(item) = stream.next() {
            let (text, offset) = stream.buffer();
            let (span, position, is_too_long) = match item {
                Ok(value) => {
                    let mut counted = None;
                    if formats.nearest.is_some() {
                        // The value does not show an overflow, so the field is read again.
                        let span =
                            next_field(text, last_end.max(offset) - offset, args.layout.delimiter);
                        last_end = offset + span.end as u64;
                        counted =
                            tally.convert::<T>(text[span.range()].trim_ascii(), &formats).ok();
                    }
                    if counted.is_none() {
                        tally.count_finite(value);
                    }
                    args.print(value, &[], &mut scratch, out)?;
                    continue;
                }
                Err(StreamError::Field { error, position, .. }) => (error.span(), position, false),
                Err(StreamError::FieldTooLong { span, position, .. }) => (span, position, true),
                Err(error) => return Err(reporter.unreadable(error.into())),
            };
            let span = Span::new((span.start - offset) as usize, (span.end - offset) as usize);
            let (span, pieces_left) = whole_quote(text, span, args.layout.delimiter);
            last_end = offset + field_end(text, span.end, args.layout.delimiter) as u64;
            let excerpt = Excerpt {
                text,
                span,
                line: lines.count + position.line(),
                column: position.column(),
            };
            let problem = match tally.convert::<T>(&text[span.range()], &formats) {
                _ if is_too_long => Problem::too_long("field"),
                Ok(value) => {
                    args.print(value, &[], &mut scratch, out)?;
                    continue;
                }
                Err(error) => {
                    hint::in_list(args, error.kind(), excerpt, tally.numbers == 0, reporter)
                }
            };
            reporter.report(out, problem, excerpt)?;
            stream.by_ref().take(pieces_left).for_each(drop);
        }
        args.finish(&tally, out)?;
        if let count @ 1.. = stream.get_mut().blank_lines {
            let count = report::count_of(count, "blank line");
            out.note(&format!(
                "passed over {count} between numbers; `--column 1` keeps them as missing values"
            ))?;
        }
        Ok(())
    })
}

fn ends_field(byte: u8, delimiter: Option<Delimiter>) -> bool {
    matches!(byte, b'\n' | b'\r') || delimiter.is_some_and(|delimiter| delimiter.matches(byte))
}

/// The first field from `offset` on that is not blank.
fn next_field(text: &[u8], offset: u64, delimiter: Option<Delimiter>) -> Span {
    let is_gap = |&&byte: &&u8| ends_field(byte, delimiter) || matches!(byte, b' ' | b'\t');
    let start = offset as usize + text[offset as usize..].iter().take_while(is_gap).count();
    Span::new(start, field_end(text, start, delimiter))
}

/// The end of the field that `offset` is in.
fn field_end(text: &[u8], offset: usize, delimiter: Option<Delimiter>) -> usize {
    offset + text[offset..].iter().take_while(|&&byte| !ends_field(byte, delimiter)).count()
}

/// A delimiter cuts `"1,234,567"` into pieces, of which the middle one looks like a number. If the
/// field at `span` opens a quote that closes on its line, this is the span of all the pieces, and
/// how many are still to come.
fn whole_quote(text: &[u8], span: Span, delimiter: Option<Delimiter>) -> (Span, usize) {
    /// A quote that is longer holds no number.
    const REACH: usize = 4 << 10;
    let opens = matches!(&text[span.range()], [b'"', rest @ ..] if !rest.contains(&b'"'));
    let Some(delimiter) = delimiter.filter(|_| opens) else { return (span, 0) };
    let rest = &text[span.end..text.len().min(span.end + REACH)];
    let Some(len) = memchr::memchr3(b'"', b'\n', b'\r', rest).filter(|&len| rest[len] == b'"')
    else {
        return (span, 0);
    };
    let pieces = rest[..=len].split(|&byte| delimiter.matches(byte)).skip(1);
    let is_field = |piece: &&[u8]| !delimiter.is_blank() || !piece.trim_ascii().is_empty();
    (Span::new(span.start, span.end + len + 1), pieces.filter(is_field).count())
}
