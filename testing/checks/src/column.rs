//! Each shape of column, on each kernel, against single numbers.

use std::fmt::Debug;
use std::io::{self, Read};

use numparse::column::{Delimited, FieldError, Fields, Kernel, StreamError, Strings, StringsError};
use numparse::{ErrorKind, F16, Format, Number, Span};
use oracle::Dice;

/// How a column is written.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// `None` for runs of spaces and tabs.
    pub delimiter: Option<u8>,
    /// The format of its fields.
    pub format: Format,
    /// Whether a blank line is a field.
    pub keeps_blank_lines: bool,
    /// Whether blanks around a field are passed over.
    pub trims_blanks: bool,
    /// The words for missing values.
    pub missing: &'static [&'static str],
}

impl Shape {
    /// The standard format, with no options.
    #[must_use]
    pub fn new(delimiter: u8) -> Self {
        Self {
            delimiter: Some(delimiter),
            format: Format::STANDARD,
            keeps_blank_lines: false,
            trims_blanks: true,
            missing: &[],
        }
    }

    /// This shape with any other options, and perhaps as fixed point.
    #[must_use]
    pub fn vary(self, dice: &mut Dice<'_>) -> Self {
        const WORDS: [&[&str]; 3] = [
            &[],
            &["NA", "0", "-999"],
            &[
                "1",
                "2",
                "3",
                "4",
                "5",
                "6",
                "7",
                "é",
                "NA",
                "null",
                "00000000",
                "-9999.9999",
                "999999999",
            ],
        ];
        let mut format = self.format.to_builder();
        if dice.one_in(2) {
            let (scale, rounding) = crate::fixed::options(dice);
            format = format.fixed_point(scale);
            format = rounding.map_or(format, |(rounding, _)| format.rounding(rounding));
        }
        Self {
            delimiter: self.delimiter.filter(|&delimiter| delimiter != b' ' || dice.one_in(2)),
            format: format.build().expect("no mark has changed"),
            keeps_blank_lines: dice.one_in(2),
            missing: dice.pick(&WORDS),
            trims_blanks: !dice.one_in(4),
        }
    }

    fn layout(self) -> Option<Delimited> {
        let layout = self.delimiter.map_or_else(Delimited::whitespace, Delimited::new);
        let layout = layout.with_format(self.format).ok()?.keep_blank_lines(self.keeps_blank_lines);
        Some(
            layout
                .trim_blanks(self.trims_blanks)
                .with_missing(self.missing)
                .expect("the words are few"),
        )
    }

    fn trims(self, byte: &u8) -> bool {
        self.trims_blanks && is_blank(byte)
    }
}

/// A field's trimmed span, and its value as text, which tells zeros apart and NaNs not.
type Field = (Span, Result<String, ErrorKind>);

fn show(value: impl Debug) -> String {
    format!("{value:?}")
}

fn is_blank(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

fn is_absent(kind: ErrorKind) -> bool {
    matches!(kind, ErrorKind::Empty | ErrorKind::Missing)
}

/// `raw` is a part of `text`.
fn field<T: Number + Debug>(text: &[u8], raw: &[u8], shape: Shape) -> Field {
    let before = raw.iter().take_while(|byte| shape.trims(byte)).count();
    let after = raw[before..].iter().rev().take_while(|byte| shape.trims(byte)).count();
    let start = raw.as_ptr().addr() - text.as_ptr().addr();
    let span = Span::new(start + before, start + raw.len() - after);
    let field = &text[span.range()];
    if shape.missing.iter().any(|word| word.as_bytes() == field) {
        return (span, Err(ErrorKind::Missing));
    }
    (span, shape.format.parse::<T>(field).map(show).map_err(|error| error.kind()))
}

/// The fields of `text`, by the rules in the documentation of [`Delimited`].
fn fields<T: Number + Debug>(text: &[u8], shape: Shape) -> Vec<Field> {
    let mut rest = text.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(text);
    let is_delimiter =
        |byte: &u8| shape.delimiter.map_or(is_blank(byte), |delimiter| *byte == delimiter);
    let merges_runs = matches!(shape.delimiter, None | Some(b' '));
    let mut all = Vec::new();
    while !rest.is_empty() {
        let line;
        (line, rest) =
            rest.split_at(rest.iter().take_while(|byte| !b"\r\n".contains(byte)).count());
        let pieces = line
            .split(is_delimiter)
            .filter(|raw| !merges_runs || !raw.iter().all(|byte| shape.trims(byte)));
        let found: Vec<Field> = pieces.map(|raw| field::<T>(text, raw, shape)).collect();
        if !matches!(found[..], [] | [(_, Err(ErrorKind::Empty))]) {
            all.extend(found);
        } else if shape.keeps_blank_lines && !rest.is_empty() {
            all.push(field::<T>(text, line, Shape { trims_blanks: true, ..shape }));
        }
        rest = rest.strip_prefix(b"\r\n").or(rest.get(1..)).unwrap_or_default();
    }
    all
}

/// [`check`] for a type of each kind that the kernels serve.
pub fn check_all_types(text: &[u8], shape: Shape) {
    check::<f64>(text, shape);
    check::<f32>(text, shape);
    check::<F16>(text, shape);
    check::<i64>(text, shape);
    check::<u64>(text, shape);
    check::<i8>(text, shape);
    check::<i128>(text, shape);
}

/// A buffer, a stream, split fields and an Arrow array each give what their fields give alone.
///
/// Kernels take only a long column that starts with numbers, so `text` is also tried as part of one.
pub fn check<T: Number + Debug>(text: &[u8], shape: Shape) {
    check_as_it_is::<T>(text, shape);
    let numbers = ["00000000000000000007", "7.000000000000000000", "7000000000"];
    if let Some(number) = numbers.iter().find(|number| shape.format.parse::<T>(number).is_ok()) {
        let lines = |count| format!("{number}\n").repeat(count).into_bytes();
        check_as_it_is::<T>(&[&lines(8), text, &lines(64)].concat(), shape);
    }
}

fn check_as_it_is<T: Number + Debug>(text: &[u8], shape: Shape) {
    let Some(layout) = shape.layout() else { return };
    let expected = fields::<T>(text, shape);
    for kernel in Kernel::available() {
        let layout = layout.with_kernel(kernel);
        check_buffer::<T>(
            text,
            &expected,
            |out| layout.parse(text, out),
            |out| layout.parse(text, out),
        );
        let mut out = Vec::<Option<T>>::new();
        assert_eq!(layout.invalid_as_missing(true).parse(text, &mut out), Ok(expected.len()));
        let values = expected.iter().map(|(_, value)| value.clone().ok());
        assert!(out.iter().map(|value| value.map(show)).eq(values), "{}", text.escape_ascii());
        check_utf16::<T>(text, layout);
        assert_same(&streamed::<T>(layout, text), &expected, text);
        check_strings::<T>(text, kernel, shape, &expected);
        check_fields::<T>(text, kernel, shape, &expected);
    }
}

/// A stream gives the same fields when its reads have these lengths, in turn.
pub fn check_cuts(text: &[u8], shape: Shape, lengths: &[usize]) {
    let Some(layout) = shape.layout() else { return };
    let reader = Trickle { text, lengths: lengths.iter().copied().chain([1]).cycle() };
    assert_same(&streamed::<f64>(layout, reader), &fields::<f64>(text, shape), text);
}

/// A reader that fails for the moment wherever a length is zero.
struct Trickle<'a, I> {
    text: &'a [u8],
    lengths: I,
}

impl<I: Iterator<Item = usize>> Read for Trickle<'_, I> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
        match self.lengths.next().unwrap_or(1).min(buffer.len()) {
            0 => Err([WouldBlock, Interrupted, TimedOut][self.text.len() % 3].into()),
            len => self.text.read(&mut buffer[..len]),
        }
    }
}

/// A value, or an error's kind, span, line and column.
type Streamed = Result<String, (ErrorKind, Span<u64>, u64, u64)>;

fn streamed<T: Number + Debug>(layout: Delimited, reader: impl Read) -> Vec<Streamed> {
    let (mut stream, mut all) = (layout.stream::<T, _>(reader), Vec::new());
    while let Some(item) = stream.next() {
        match item {
            Ok(value) => all.push(Ok(show(value))),
            Err(StreamError::Field { error, position, .. }) => {
                assert_eq!(error.index(), all.len() as u64);
                all.push(Err((error.kind(), error.span(), position.line(), position.column())));
            }
            Err(error) => assert!(stream.resume(), "{error}"),
        }
    }
    assert!(!stream.resume());
    all
}

fn assert_same(found: &[Streamed], expected: &[Field], text: &[u8]) {
    let mut offset = if text.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 };
    let (mut line, mut column) = (1, 1);
    for (index, (span, value)) in expected.iter().enumerate() {
        for at in std::mem::replace(&mut offset, span.start)..span.start {
            match text[at] {
                b'\n' if text[..at].ends_with(b"\r") => {}
                b'\n' | b'\r' => (line, column) = (line + 1, 1),
                byte => column += u64::from(byte & 0xC0 != 0x80),
            }
        }
        let wide = Span::new(span.start as u64, span.end as u64);
        let expected = value.clone().map_err(|kind| (kind, wide, line, column));
        assert_eq!(
            found.get(index),
            Some(&expected),
            "{} in {}",
            text[span.range()].escape_ascii(),
            text.escape_ascii()
        );
    }
    assert_eq!(found.len(), expected.len(), "{}", text.escape_ascii());
}

/// `plain` and `optional` stop at the first field that is an error to each, and keep those before.
fn check_buffer<T: Number + Debug>(
    text: &[u8],
    expected: &[Field],
    plain: impl Fn(&mut Vec<T>) -> Result<usize, FieldError>,
    optional: impl Fn(&mut Vec<Option<T>>) -> Result<usize, FieldError>,
) {
    let stop = |is_error: fn(&Field) -> bool| match expected.iter().position(is_error) {
        Some(at) => (at, Err((at, expected[at].0, expected[at].1.clone().err()))),
        None => (expected.len(), Ok(expected.len())),
    };
    let view = |error: FieldError| (error.index(), error.span(), Some(error.kind()));
    let values = |count: usize| expected[..count].iter().map(|(_, value)| value.clone().ok());

    let mut out = vec![T::default()];
    let (count, result) = stop(|(_, value)| value.is_err());
    assert_eq!(plain(&mut out).map_err(view), result, "{}", text.escape_ascii());
    assert!(
        out[1..].iter().map(|value| Some(show(value))).eq(values(count)),
        "{}",
        text.escape_ascii()
    );

    let mut out: Vec<Option<T>> = Vec::new();
    let (count, result) = stop(|(_, value)| value.as_ref().is_err_and(|&kind| !is_absent(kind)));
    assert_eq!(optional(&mut out).map_err(view), result, "{}", text.escape_ascii());
    assert!(out.iter().map(|value| value.map(show)).eq(values(count)), "{}", text.escape_ascii());
}

/// UTF-16 gives the values that UTF-8 does, and stops at the same field.
fn check_utf16<T: Number + Debug>(text: &[u8], layout: Delimited) {
    let text = String::from_utf8_lossy(text);
    let (mut narrow, mut wide) = (Vec::<Option<T>>::new(), Vec::<Option<T>>::new());
    let view = |error: FieldError| (error.index(), error.kind());
    let expected = layout.parse(&*text, &mut narrow).map_err(view);
    let found = layout.parse(&text.encode_utf16().collect::<Vec<_>>(), &mut wide).map_err(view);
    assert_eq!((found, show(wide)), (expected, show(narrow)), "{text:?}");
}

fn check_strings<T: Number + Debug>(text: &[u8], kernel: Kernel, shape: Shape, expected: &[Field]) {
    // Nothing lies between the strings, so a kernel that reads past one finds digits there.
    let (mut values, mut offsets) = (b"7".to_vec(), vec![1]);
    let blanks = |index: usize| match text.len() % 3 {
        0 if shape.trims_blanks => &b"           \t "[index * 5 % 14..],
        _ => b"",
    };
    for (index, (span, _)) in expected.iter().enumerate() {
        values.extend([blanks(index / 2), &text[span.range()], blanks(index / 3 + 1)].concat());
        offsets.push(values.len() as i32);
    }
    let strings = Strings::new(&values, &offsets).with_format(shape.format).with_kernel(kernel);
    let strings = strings
        .trim_blanks(shape.trims_blanks)
        .with_missing(shape.missing)
        .expect("the words are few");
    let bitmap: Vec<u8> = text.iter().map(|byte| byte | 0xD6).chain([0xFF; 2]).collect();
    let bit = |bitmap: &[u8], index: usize| bitmap[index / 8] >> (index % 8) & 1 == 1;
    let (mut out, mut validity) =
        (vec![T::default(); expected.len()], vec![0xAA; expected.len().div_ceil(8)]);

    let nulls =
        strings.with_validity(&bitmap, 3).invalid_as_null(true).parse_into(&mut out, &mut validity);
    for (index, (span, value)) in expected.iter().enumerate() {
        let expected = value.clone().ok().filter(|_| bit(&bitmap, 3 + index));
        let expected = (expected.is_some(), expected.unwrap_or_else(|| show(T::default())));
        assert_eq!(
            (bit(&validity, index), show(out[index])),
            expected,
            "{}",
            text[span.range()].escape_ascii()
        );
    }
    assert_eq!(nulls, Ok((0..expected.len()).filter(|&index| !bit(&validity, index)).count()));

    let is_bad = |index: &usize| expected[*index].1.as_ref().is_err_and(|&kind| !is_absent(kind));
    let bad = || (0..expected.len()).filter(is_bad);
    let with_nulls = strings.with_validity(&bitmap, 3);
    for (strings, first_bad) in
        [(strings, bad().next()), (with_nulls, bad().find(|index| bit(&bitmap, 3 + index)))]
    {
        match strings.parse_into(&mut out, &mut validity) {
            Err(StringsError::Field(error)) => assert_eq!(Some(error.index()), first_bad),
            result => assert_eq!((result.is_ok(), first_bad), (true, None)),
        }
    }
}

fn check_fields<T: Number + Debug>(text: &[u8], kernel: Kernel, shape: Shape, expected: &[Field]) {
    let fields = Fields::new().with_format(shape.format).with_kernel(kernel);
    let fields = fields
        .trim_blanks(shape.trims_blanks)
        .with_missing(shape.missing)
        .expect("the words are few");
    let spans = || expected.iter().map(|(span, _)| span.range());
    check_buffer::<T>(
        text,
        expected,
        |out| fields.parse_spans(text, spans(), out),
        |out| fields.parse_spans(text, spans(), out),
    );

    check_masked::<T>(text, fields, shape, expected);

    let (fields, slices) = (fields.invalid_as_missing(true), || spans().map(|span| &text[span]));
    let values: Vec<_> = expected.iter().map(|(_, value)| value.clone().ok()).collect();
    let same = |out: &[Option<T>], count: usize| {
        let found: Vec<_> = out.iter().map(|value| value.map(show)).collect();
        assert_eq!(found, values[..count], "{}", text.escape_ascii());
    };
    let utf16 = |slice| String::from_utf8_lossy(slice).encode_utf16().collect::<Vec<_>>();
    let mut out = Vec::new();
    assert_eq!(fields.parse(slices().map(utf16), &mut out), Ok(values.len()));
    same(&out, values.len());

    // A slice that has room for all of them, or that is one short.
    let room = values.len().saturating_sub(text.len() % 2);
    let mut out = vec![None; room];
    let result =
        fields.parse(slices(), &mut out[..]).map_err(|error| (error.index(), error.kind()));
    assert_eq!(
        result,
        if room < values.len() { Err((room, ErrorKind::OutputFull)) } else { Ok(room) }
    );
    same(&out, room);
}

/// [`Fields::parse_into`], on fields of which some get blanks, with two places to spare.
fn check_masked<T: Number + Debug>(text: &[u8], fields: Fields, shape: Shape, expected: &[Field]) {
    let blanks = |is_due: bool| &b" \t"[..if is_due && shape.trims_blanks { 2 } else { 0 }];
    let pad = |(index, (span, _)): (usize, &Field)| {
        [
            blanks(index % 3 == text.len() % 4),
            &text[span.range()],
            blanks(index % 5 == text.len() % 7),
        ]
        .concat()
    };
    let padded: Vec<_> = expected.iter().enumerate().map(pad).collect();
    let len = expected.len() + 2;
    let (mut out, mut validity) = (vec![T::default(); len], vec![0xAA; len.div_ceil(8)]);

    for blank_as_missing in [true, false] {
        let fields = fields.blank_as_missing(blank_as_missing);
        let nulls = fields.invalid_as_missing(true).parse_into(&padded, &mut out, &mut validity);
        let values = (0..len).map(|index| expected.get(index)?.1.clone().ok());
        assert_eq!(nulls, Ok(values.clone().filter(Option::is_none).count()));
        for (index, value) in values.enumerate() {
            let found = (validity[index / 8] >> (index % 8) & 1 == 1, show(out[index]));
            assert_eq!(found, (value.is_some(), value.unwrap_or_else(|| show(T::default()))));
        }

        let is_bad = |((_, value), padded): (&Field, &Vec<u8>)| match *value {
            Err(ErrorKind::Empty) => !blank_as_missing && !padded.is_empty(),
            Err(kind) => !is_absent(kind),
            Ok(_) => false,
        };
        let error = fields.parse_into(&padded, &mut out, &mut validity).err();
        let first_bad = expected.iter().zip(&padded).position(is_bad);
        assert_eq!(error.map(|error| error.index()), first_bad, "{}", text.escape_ascii());
    }
}
