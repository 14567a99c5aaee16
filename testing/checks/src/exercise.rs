//! Calls every entry point that reads the caller's text in place, for the tests that watch memory.
//! The result is a digest of the answers, which must not depend on where the text lies.

use std::fmt::Debug;
use std::hash::{DefaultHasher, Hasher};

use lexer_es4::{Dialect, Goal, Kind, Lexer, Options, Position, Value};
use numparse::column::{Delimited, Fields, Kernel, Strings};
use numparse::{Bf16, F16, F128, Format, Input, IntOrFloat, Number, Rounding};

/// Hashes what is written to it, and so formats without allocating.
#[derive(Default)]
struct Digest(DefaultHasher);

impl std::fmt::Write for Digest {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        self.0.write(text.as_bytes());
        Ok(())
    }
}

impl Digest {
    fn add(&mut self, answer: impl Debug) {
        std::fmt::Write::write_fmt(self, format_args!("{answer:?}")).expect("hashing cannot fail");
    }
}

/// What works on bytes and on UTF-16 alike. It never allocates.
#[must_use]
pub fn numbers(text: &(impl Input + ?Sized)) -> u64 {
    fn of_type<T: Number + Debug>(text: &(impl Input + ?Sized), digest: &mut Digest) {
        let marked = Format::builder().group(',').digit_separator('_').hex_floats(true).build();
        digest.add((numparse::parse::<T>(text), numparse::parse_prefix::<T>(text)));
        let money = Format::builder()
            .currency("$")
            .accounting(true)
            .fixed_point(2)
            .rounding(Rounding::Up)
            .build();
        for format in
            [Ok(Format::JSON), marked, money].map(|format| format.expect("the marks differ"))
        {
            digest.add((format.parse::<T>(text), format.parse_token::<T>(text)));
        }
    }
    let mut digest = Digest::default();
    for each in [of_type::<f64>, of_type::<f32>, of_type::<F16>, of_type::<Bf16>, of_type::<F128>] {
        each(text, &mut digest);
    }
    for each in
        [of_type::<u8>, of_type::<i32>, of_type::<u64>, of_type::<i128>, of_type::<IntOrFloat>]
    {
        each(text, &mut digest);
    }
    digest.add((
        numparse::parse_radix::<u64>(text, 16),
        numparse::parse_prefix_radix::<i8>(text, 36),
    ));
    digest.add((numparse::strtod(text, 0), numparse::strto::<f32>(text, text.units().len() / 2)));
    digest.add((lexer_es4::string_to_number(text), lexer_es4::parse_float(text)));
    digest.add(lexer_es4::js_string_to_number(text));
    digest.0.finish()
}

/// Arrow's layout and split fields on every kernel, with strings of several lengths. It never allocates.
#[must_use]
pub fn strings(bytes: &[u8]) -> u64 {
    /// A kernel takes only a long column, after eight fields that show it to be worth that.
    const LEN: usize = 320;
    fn of_type<T: Number + Debug>(strings: Strings<'_, usize>, digest: &mut Digest) {
        let (mut out, mut validity) = ([T::default(); LEN], [0; LEN / 8]);
        digest.add((strings.parse_into(&mut out, &mut validity), &out[..40], validity));
    }
    fn as_fields(bytes: &[u8], offsets: &[usize], kernel: Kernel, digest: &mut Digest) {
        let cents = Format::builder()
            .fixed_point(2)
            .rounding(Rounding::Down)
            .build()
            .expect("it has no marks");
        let fields = Fields::new().with_kernel(kernel).with_format(cents).invalid_as_missing(true);
        let fields = fields.with_missing(["77"]).expect("it is short");
        let spans = (0..96).map(|index| offsets[index % 32]..offsets[index % 32 + 1]);
        let mut out = [None::<i64>; 96];
        digest.add((fields.parse_spans(bytes, spans.clone(), &mut out), &out[32..64]));
        digest.add((fields.parse(spans.map(|span| &bytes[span]), &mut out), &out[32..64]));
    }
    let mut digest = Digest::default();
    for (kernel, len) in
        Kernel::available().flat_map(|kernel| [3, 11, 20, 30].map(|len| (kernel, len)))
    {
        let from_start: [usize; 33] = std::array::from_fn(|index| (index * len).min(bytes.len()));
        let from_end = std::array::from_fn(|index| bytes.len() - from_start[32 - index]);
        for offsets in [&from_start, &from_end] {
            // Those eight are empty here, and so are all after the 32 that follow.
            let padded: [_; LEN + 1] = std::array::from_fn(|at| offsets[at.clamp(8, 40) - 8]);
            let strings = Strings::new(bytes, &padded).with_kernel(kernel).invalid_as_missing(true);
            for each in [of_type::<f64>, of_type::<f32>, of_type::<i64>] {
                each(strings, &mut digest);
            }
            as_fields(bytes, offsets, kernel, &mut digest);
        }
    }
    digest.0.finish()
}

/// Delimited columns on every kernel. It allocates the vectors that they fill.
#[must_use]
pub fn columns(text: &(impl Input + ?Sized)) -> u64 {
    fn of_type<T: Number + Debug>(
        text: &(impl Input + ?Sized),
        layout: Delimited,
        digest: &mut Digest,
    ) {
        let mut out = Vec::<Option<T>>::new();
        let spans = (0..text.units().len())
            .step_by(9)
            .map(|start| start..text.units().len().min(start + 8));
        digest.add((
            layout.parse(text, &mut out),
            Fields::new().parse_spans(text, spans, &mut out),
            out,
        ));
    }
    let mut digest = Digest::default();
    let grouped = Format::builder().group('_').build().expect("the marks differ");
    for (kernel, format) in
        Kernel::available().flat_map(|kernel| [(kernel, Format::JSON), (kernel, grouped)])
    {
        let layout = Delimited::new(b',').with_format(format).expect("the marks differ");
        for each in [of_type::<f64>, of_type::<f32>, of_type::<i64>, of_type::<F128>] {
            each(text, layout.with_kernel(kernel), &mut digest);
        }
    }
    digest.0.finish()
}

/// A stream, which copies the text to a buffer of its own.
#[must_use]
pub fn streams(bytes: &[u8]) -> u64 {
    let mut digest = Digest::default();
    Delimited::new(b',').stream::<f64, _>(bytes).for_each(|item| digest.add(item));
    digest.0.finish()
}

/// Both lexers, and the decoding of values. It allocates only for very deep nesting.
#[must_use]
pub fn lexers(bytes: &[u8]) -> u64 {
    let mut digest = Digest::default();
    for dialect in [Dialect::Es4, Dialect::Js, Dialect::Tsx] {
        for trivia in [false, true] {
            for token in lexer_es4::tokenize_bytes(bytes, Options::new(dialect).trivia(trivia)) {
                digest.add(token);
                if let Some(Value::Name(text) | Value::String(text)) =
                    Value::of(token, bytes, dialect)
                {
                    text.code_units().for_each(|unit| digest.add(unit));
                }
            }
        }
        let mut lexer = Lexer::from_bytes(bytes, dialect);
        while lexer.next_token(Goal::Re).kind != Kind::EndOfInput {
            digest.add(lexer.resume_template());
        }
    }
    digest.add(lexer_rustnum::lex_bytes(bytes).map(|found| found.map(|literal| literal.value())));
    if let Ok(text) = str::from_utf8(bytes) {
        digest.add(lexer_rustnum::lex(text).map(|found| found.map(|literal| literal.value())));
        digest.add(lexer_rustnum::parse(text).map(|literal| literal.number::<f64>()));
        digest.add(lexer_es4::without_format_controls(text).count());
    }
    digest.add(Position::of(bytes, bytes.len()));
    digest.0.finish()
}

/// The entry points of `lexer-es4` that allocate.
#[must_use]
pub fn roles_and_modules(bytes: &[u8]) -> u64 {
    let mut digest = Digest::default();
    for dialect in [Dialect::Js, Dialect::Tsx] {
        lexer_es4::Roles::from_bytes(bytes, dialect).for_each(|item| digest.add(item));
        digest.add(lexer_es4::Module::scan_bytes(bytes, dialect));
        let mut tokens =
            lexer_es4::Resumable::new(str::from_utf8(bytes).unwrap_or_default(), dialect);
        std::iter::from_fn(|| tokens.next_with_role()).for_each(|item| digest.add(item));
    }
    digest.0.finish()
}

/// Texts that keep each scanner reading right up to wherever they are cut.
#[must_use]
pub fn texts(len: usize) -> Vec<Vec<u8>> {
    #[rustfmt::skip]
    let shapes = [
        ("", "7"), ("-0.", "0"), ("1.", "23"), ("1e", "0"), ("0x1.", "f"), ("1", ",234"), ("1", "_0"),
        ("", "1\n"), ("", "-12.5,"), ("", "123456789012\r\n"), ("", "-65.613616999999977\n"),
        ("", "1.234567890e-05, "), ("", "-9223372036854775807\n"),
        ("", "1_234_567 ,,"), ("", "0.123456789012345678901234567  \n"), ("", "name"), ("", "a.b(c)>=10;"),
        ("'", "é\\n"), ("", "'s'+"), ("/*", " *"), ("//", "\u{2014}"), ("/[", "/"), ("`", "${a}"), ("", " "),
    ];
    let text = |(start, repeated): (&str, &str)| {
        start.bytes().chain(repeated.bytes().cycle()).take(len).collect()
    };
    shapes.map(text).into()
}
