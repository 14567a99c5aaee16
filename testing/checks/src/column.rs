//! Each shape of column, on each kernel, against single numbers.

use std::fmt::Debug;
use std::io::{self, Read};

use numparse::column::{Delimited, Kernel, StreamError, Strings, StringsError};
use numparse::{ErrorKind, F16, Format, Number, Span};

/// A field's trimmed span, and its value as text, which tells zeros apart and NaNs not.
type Field = (Span, Result<String, ErrorKind>);

fn show(value: impl Debug) -> String {
    format!("{value:?}")
}

fn field<T: Number + Debug>(text: &[u8], start: usize, raw: &[u8], format: &Format) -> Field {
    let is_blank = |byte: &&u8| matches!(byte, b' ' | b'\t');
    let start = start + raw.iter().take_while(is_blank).count();
    let len = raw.iter().skip_while(is_blank).count();
    let span =
        Span::new(start, start + len - raw.iter().rev().take(len).take_while(is_blank).count());
    (span, format.parse::<T>(&text[span.range()]).map(show).map_err(|error| error.kind()))
}

/// The fields of `text`, by the rules in the documentation of [`Delimited`].
fn fields<T: Number + Debug>(text: &[u8], delimiter: u8, format: &Format) -> Vec<Field> {
    let body = text.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(text);
    let ends_line = |byte: &u8| matches!(byte, b'\n' | b'\r') || (delimiter, *byte) == (b' ', b' ');
    let mut all = Vec::new();
    for line in body.split(ends_line) {
        let start = |raw: &[u8]| raw.as_ptr().addr() - text.as_ptr().addr();
        let found = line
            .split(|&byte| byte == delimiter)
            .map(|raw| field::<T>(text, start(raw), raw, format));
        let found: Vec<Field> = found.collect();
        if !matches!(found[..], [(_, Err(ErrorKind::Empty))]) {
            all.extend(found);
        }
    }
    all
}

/// [`check`] for a type of each kind that the kernels serve.
pub fn check_all_types(text: &[u8], delimiter: u8, format: Format) {
    check::<f64>(text, delimiter, format);
    check::<f32>(text, delimiter, format);
    check::<F16>(text, delimiter, format);
    check::<i64>(text, delimiter, format);
    check::<u64>(text, delimiter, format);
    check::<i8>(text, delimiter, format);
    check::<i128>(text, delimiter, format);
}

/// A buffer, a stream and an Arrow array each give what their fields give alone.
pub fn check<T: Number + Debug>(text: &[u8], delimiter: u8, format: Format) {
    let Ok(layout) = Delimited::new(delimiter).with_format(format) else { return };
    let expected = fields::<T>(text, delimiter, &format);
    for kernel in Kernel::available() {
        let layout = layout.with_kernel(kernel);
        check_buffer::<T>(text, layout, &expected);
        check_utf16::<T>(text, layout);
        assert_same(&streamed::<T>(layout, text), &expected, text);
        check_strings::<T>(text, kernel, format, &expected);
    }
}

/// A stream gives the same fields when its reads have these lengths, in turn.
pub fn check_cuts(text: &[u8], delimiter: u8, lengths: &[usize]) {
    let reader = Trickle { text, lengths: lengths.iter().copied().chain([1]).cycle() };
    let found = streamed::<f64>(Delimited::new(delimiter), reader);
    assert_same(&found, &fields::<f64>(text, delimiter, &Format::STANDARD), text);
}

/// A reader that is interrupted wherever a length is zero.
struct Trickle<'a, I> {
    text: &'a [u8],
    lengths: I,
}

impl<I: Iterator<Item = usize>> Read for Trickle<'_, I> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.lengths.next().unwrap_or(1).min(buffer.len()) {
            0 => Err(io::ErrorKind::Interrupted.into()),
            len => self.text.read(&mut buffer[..len]),
        }
    }
}

/// A value, or an error's kind, span, line and column.
type Streamed = Result<String, (ErrorKind, Span<u64>, u64, u64)>;

fn streamed<T: Number + Debug>(layout: Delimited, reader: impl Read) -> Vec<Streamed> {
    let view = |(index, item): (u64, Result<T, StreamError>)| match item {
        Ok(value) => Ok(show(value)),
        Err(StreamError::Field { error, position, .. }) => {
            assert_eq!(error.index(), index);
            Err((error.kind(), error.span(), position.line(), position.column()))
        }
        Err(error) => panic!("{error}"),
    };
    (0..).zip(layout.stream(reader)).map(view).collect()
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

fn check_buffer<T: Number + Debug>(text: &[u8], layout: Delimited, expected: &[Field]) {
    let stop = |is_error: fn(&Field) -> bool| match expected.iter().position(is_error) {
        Some(at) => (at, Err((at, expected[at].0, expected[at].1.clone().err()))),
        None => (expected.len(), Ok(expected.len())),
    };
    let view =
        |error: numparse::column::FieldError| (error.index(), error.span(), Some(error.kind()));
    let values = |count: usize| expected[..count].iter().map(|(_, value)| value.clone().ok());

    let mut out = vec![T::default()];
    let (count, result) = stop(|(_, value)| value.is_err());
    assert_eq!(layout.parse(text, &mut out).map_err(view), result, "{}", text.escape_ascii());
    assert!(
        out[1..].iter().map(|value| Some(show(value))).eq(values(count)),
        "{}",
        text.escape_ascii()
    );

    let mut out: Vec<Option<T>> = Vec::new();
    let (count, result) =
        stop(|(_, value)| value.as_ref().is_err_and(|&kind| kind != ErrorKind::Empty));
    assert_eq!(layout.parse(text, &mut out).map_err(view), result, "{}", text.escape_ascii());
    assert!(out.iter().map(|value| value.map(show)).eq(values(count)), "{}", text.escape_ascii());
}

/// UTF-16 gives the values that UTF-8 does, and stops at the same field.
fn check_utf16<T: Number + Debug>(text: &[u8], layout: Delimited) {
    let text = String::from_utf8_lossy(text);
    let (mut narrow, mut wide) = (Vec::<Option<T>>::new(), Vec::<Option<T>>::new());
    let view = |error: numparse::column::FieldError| (error.index(), error.kind());
    let expected = layout.parse(&*text, &mut narrow).map_err(view);
    let found = layout.parse(&text.encode_utf16().collect::<Vec<_>>(), &mut wide).map_err(view);
    assert_eq!((found, show(wide)), (expected, show(narrow)), "{text:?}");
}

fn check_strings<T: Number + Debug>(
    text: &[u8],
    kernel: Kernel,
    format: Format,
    expected: &[Field],
) {
    // Nothing lies between the strings, so a kernel that reads past one finds digits there.
    let (mut values, mut offsets) = (b"7".to_vec(), vec![1]);
    let blanks = |index: usize| match text.len() % 3 {
        0 => &b"           \t "[index * 5 % 14..],
        _ => b"",
    };
    for (index, (span, _)) in expected.iter().enumerate() {
        values.extend([blanks(index / 2), &text[span.range()], blanks(index / 3 + 1)].concat());
        offsets.push(values.len() as i32);
    }
    let strings = Strings::new(&values, &offsets).with_format(format).with_kernel(kernel);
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

    let first_bad =
        expected.iter().position(|(span, value)| value.is_err() && span.start < span.end);
    match strings.parse_into(&mut out, &mut validity) {
        Err(StringsError::Field(error)) => assert_eq!(Some(error.index()), first_bad),
        result => assert_eq!((result.is_ok(), first_bad), (true, None)),
    }
}
