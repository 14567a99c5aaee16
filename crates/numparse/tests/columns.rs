//! Each shape of column against the single-number path, on every kernel that the processor has.

use std::io::{self, Read};

use checks::column::{Shape, check, check_all_types, check_cuts};
use numparse::column::{
    Delimited, Fields, Kernel, MAX_FIELD_LEN, StreamError, Strings, StringsError,
};
use numparse::{ErrorKind, Format, FormatError, Span, parse_column};
use oracle::float::Width;
use oracle::generate::number;
use oracle::seeded;

#[test]
fn any_layout_and_type() {
    seeded(700, |dice| {
        let delimiter = dice.pick(b"\n\n,;\t ");
        let text = number::column(dice, delimiter.into());
        check_all_types(text.as_bytes(), Shape::new(delimiter));
    });
}

#[test]
fn any_options() {
    seeded(700, |dice| {
        let delimiter = dice.pick(b"\n,  ");
        let text = number::column(dice, delimiter.into());
        check_all_types(text.as_bytes(), Shape::new(delimiter).vary(dice));
    });
}

#[test]
fn any_format() {
    seeded(400, |dice| {
        let options = checks::format::options(dice);
        let text = number::column(dice, ';');
        let text = number::with_marks(dice, &text, &options);
        let format = checks::format::build(&options).unwrap_or(Format::JSON);
        check_all_types(text.as_bytes(), Shape { format, ..Shape::new(b';') });
    });
}

#[test]
fn ties_and_their_neighbours() {
    seeded(200, |dice| {
        let width = dice.pick(&[Width::F64, Width::F32]);
        let ties = (0..300).map(|_| number::near_tie(dice, width));
        let exponents = width == Width::F64;
        let fits = |tie: &String| tie.len() < 30 && (exponents || !tie.contains(['e', 'E', 'x']));
        let text = ties.filter(fits).collect::<Vec<_>>().join("\n");
        check::<f64>(text.as_bytes(), Shape::new(b'\n'));
        check::<f32>(text.as_bytes(), Shape::new(b'\n'));
    });
}

#[test]
fn a_stream_cut_at_every_place() {
    let text = "\u{FEFF}1.5,-2e3\r\n\r\n 3 ,,x\r4,\n,0.30000000000000004 ,".repeat(4);
    for cut in 0..=text.len() {
        check_cuts(text.as_bytes(), Shape::new(b','), &[cut, text.len()]);
        check_cuts(text.as_bytes(), Shape::new(b','), &[cut]);
        let keeping = Shape { keeps_blank_lines: true, ..Shape::new(b',') };
        check_cuts(text.as_bytes(), keeping, &[cut, 0, text.len()]);
    }
    seeded(1_000, |dice| {
        let lengths: Vec<usize> = (0..8).map(|_| dice.below(400) * dice.below(3)).collect();
        let delimiter = dice.pick(b",\n ");
        let shape = Shape::new(delimiter).vary(dice);
        check_cuts(number::column(dice, delimiter.into()).as_bytes(), shape, &lengths);
    });
}

#[test]
fn fields_and_gaps_longer_than_a_batch_spans() {
    let text =
        format!("1\n{}2\n0.{}\n{}3", "\n".repeat(70_000), "3".repeat(200_000), "4\n".repeat(99));
    check::<f64>(text.as_bytes(), Shape::new(b'\n'));
    check::<u8>(",".repeat(3_000).as_bytes(), Shape::new(b','));
}

#[test]
fn an_error_gives_its_field_and_keeps_the_values_before_it() {
    let mut values = vec![9.0];
    let error = parse_column::<f64>("1\n\n2, x ,4", b',', &mut values).unwrap_err();
    assert_eq!((error.index(), error.span()), (2, Span::new(6, 7)));
    assert_eq!(values, [9.0, 1.0, 2.0]);
    assert_eq!(
        parse_column::<f64>("1,,2", b',', &mut values).unwrap_err().kind(),
        ErrorKind::Empty
    );
}

#[test]
fn utf16_columns() {
    let (text, mut values) = ("\u{FEFF}1;2\r\n3".encode_utf16().collect::<Vec<_>>(), Vec::new());
    assert_eq!(parse_column::<u8>(&text, b';', &mut values), Ok(3));
    assert_eq!(values, [1, 2, 3]);
}

#[test]
fn a_stream_takes_a_field_up_to_the_limit_and_refuses_the_next_byte() {
    let zeros = |count| io::repeat(b'0').take(count as u64);
    let fields = zeros(MAX_FIELD_LEN).chain(&b"\n1\n"[..]).chain(io::repeat(b'0'));
    let mut stream = Delimited::new(b'\n').stream::<u8, _>(fields);
    assert_eq!([stream.next().unwrap().unwrap(), stream.next().unwrap().unwrap()], [0, 1]);
    assert!(matches!(stream.next(), Some(Err(StreamError::FieldTooLong { index: 2, .. }))));
    assert!(stream.next().is_none());
}

#[test]
fn a_failing_reader_loses_no_whole_field() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::ConnectionReset.into())
        }
    }
    let stream = Delimited::new(b',').stream::<u8, _>(b"1\n2,3".chain(Broken));
    assert!(matches!(stream.collect::<Vec<_>>()[..], [Ok(1), Ok(2), Err(StreamError::Io(_))]));
}

#[test]
fn bad_offsets_and_short_outputs_are_errors() {
    let run = |offsets: &[i64], slots: usize, bytes: usize| {
        Strings::new(b"1234", offsets).parse_into(&mut vec![0_u8; slots], &mut vec![0; bytes])
    };
    assert_eq!(run(&[], 0, 0), Ok(0));
    assert_eq!(run(&[0, 2, 1, 4], 3, 1), Err(StringsError::InvalidOffsets(1)));
    assert_eq!(run(&[-1, 2], 1, 1), Err(StringsError::InvalidOffsets(0)));
    assert_eq!(run(&[0, 1, 5], 2, 1), Err(StringsError::InvalidOffsets(1)));
    assert_eq!(run(&[0, 1 << 32, 2], 2, 1), Err(StringsError::InvalidOffsets(0)));
    assert_eq!(run(&[0, 1, 2], 1, 1), Err(StringsError::TooShort(2)));
    assert_eq!(run(&[0, 1, 2], 2, 0), Err(StringsError::TooShort(2)));
}

#[test]
fn a_delimiter_never_cuts_a_float_in_two() {
    for (text, delimiter) in [("7\n1.5", b'.'), ("7\n1e5", b'e')] {
        let mut floats = Vec::new();
        let error = parse_column::<f64>(&text.repeat(50), delimiter, &mut floats).unwrap_err();
        assert_eq!((error.kind(), floats), (ErrorKind::AmbiguousDelimiter, vec![7.0]));
        let mut integers = Vec::new();
        assert_eq!(parse_column::<u8>(text, delimiter, &mut integers), Ok(3));
        assert_eq!(integers, [7, 1, 5]);
        let layout = Delimited::new(delimiter);
        assert_eq!(layout.with_format(Format::STANDARD), Ok(layout));
    }
    let comma = Format::builder().decimal_point(',').build().unwrap();
    let mut floats = Vec::new();
    Delimited::new(b'.').with_format(comma).unwrap().parse::<f32>("1,5.2", &mut floats).unwrap();
    assert_eq!(floats, [1.5, 2.0]);
}

#[test]
fn a_stream_stays_ended_after_a_failure_until_it_is_resumed() {
    struct Blocked;
    impl Read for Blocked {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::WouldBlock.into())
        }
    }
    let reader: Box<dyn Read> = Box::new(b"1,2".chain(Blocked));
    let mut stream = Delimited::new(b',').stream::<u8, _>(reader);
    assert!(matches!(stream.by_ref().collect::<Vec<_>>()[..], [Ok(1), Err(StreamError::Io(_))]));
    *stream.get_mut() = Box::new(&b"3,4"[..]);
    assert!(stream.next().is_none() && stream.resume());
    assert_eq!(stream.map(Result::unwrap).collect::<Vec<_>>(), [23, 4]);
}

#[test]
fn split_fields_say_where_they_fail() {
    let run = |result: Result<usize, numparse::column::FieldError>| {
        result.map_err(|error| (error.kind(), error.index(), error.span())).unwrap_err()
    };
    let (fields, out) = (Fields::new(), &mut Vec::<u8>::new());
    for count in [1, 100, 512, 3_000] {
        let slices = std::iter::repeat_n("12345".split_at(2).0, count).chain([" x "]);
        assert_eq!(
            run(fields.parse(slices, out)),
            (ErrorKind::ExpectedDigit, count, Span::new(1, 2))
        );
        assert_eq!(std::mem::take(out), vec![12; count]);
    }
    let utf16 = [0x31_u16, 0x20, 0x78];
    assert_eq!(
        run(fields.parse_spans(&utf16, [0..1, 1..3], out)),
        (ErrorKind::ExpectedDigit, 1, Span::new(2, 3))
    );
    for (start, end) in [(1, 9), (2, 1)] {
        let expected = (ErrorKind::SpanOutOfBounds, 1, Span::new(start, end));
        assert_eq!(run(fields.parse_spans("123", [0..1, start..end], out)), expected);
        assert_eq!(run(fields.parse_spans(&utf16, [0..1, start..end], out)), expected);
    }
    let long = "0".repeat(20_000) + "7";
    out.clear();
    assert_eq!((fields.parse(["1", &long, "2"], out), &out[..]), (Ok(3), &[1, 7, 2][..]));
}

#[test]
fn the_words_for_missing_have_a_limit() {
    assert!(Fields::new().with_missing(["x".repeat(255)]).is_ok());
    assert_eq!(Fields::new().with_missing(["x".repeat(256)]), Err(FormatError::TooManyWords));
    assert_eq!(Fields::new().with_missing(["NA"; 86]), Err(FormatError::TooManyWords));
}

#[test]
fn the_words_for_missing_are_trimmed_as_fields_are() {
    let (fields, mut out) =
        (Fields::new().with_missing([" NA\t", " -999 "]).unwrap(), Vec::<Option<i32>>::new());
    assert_eq!(fields.parse(["NA", " -999", "7"], &mut out), Ok(3));
    assert_eq!(out, [None, None, Some(7)]);
}

#[test]
fn the_words_for_missing_keep_their_blanks_if_fields_do() {
    let (fields, words) = (Fields::new(), [" NA", " "]);
    let before = fields.trim_blanks(false).with_missing(words).unwrap();
    let after = fields.with_missing(words).unwrap().trim_blanks(false);
    for fields in [before, after] {
        let (texts, mut out) = ([" NA", "7.5", " "].repeat(200), Vec::<Option<f32>>::new());
        let error = fields.parse(texts.into_iter().chain(["NA"]), &mut out).unwrap_err();
        assert_eq!((error.index(), out), (600, [None, Some(7.5), None].repeat(200)));
    }
}

#[test]
fn a_blank_field_has_its_error_at_its_end_on_every_kernel() {
    for (kernel, sound) in
        Kernel::available().flat_map(|it| ["1.25 ", " 1.25"].map(|text| (it, text)))
    {
        let fields = [&[sound; 200][..], &["   "], &[sound; 50]].concat();
        let error = Fields::new().with_kernel(kernel).parse::<f64>(fields, &mut Vec::new());
        assert_eq!(error.unwrap_err().span(), Span::new(3, 3), "{kernel}");
    }
}

#[test]
fn errors_say_what_is_wrong_and_where() {
    let field = parse_column::<u8>("1,256", b',', &mut Vec::new()).unwrap_err();
    let shown = [
        numparse::parse::<f64>("1.5x").unwrap_err().to_string(),
        field.to_string(),
        StringsError::Field(field).to_string(),
        StringsError::InvalidOffsets(3).to_string(),
        FormatError::Ambiguous(',').to_string(),
    ];
    let expected = [
        "unexpected character in a number at offset 3",
        "integer too large for its type in field 1, which starts at offset 2",
        "integer too large for its type in field 1, which starts at offset 2",
        "the offsets of string 3 do not lie in order within the values",
        "',' is given two meanings",
    ];
    assert_eq!(shown, expected);
}

#[test]
fn a_field_without_a_bit_has_no_room() {
    let error = Fields::new().parse_into(["1"; 9], &mut [0_u8; 9], &mut [0]).unwrap_err();
    assert_eq!((error.index(), error.kind()), (8, ErrorKind::OutputFull));
}
