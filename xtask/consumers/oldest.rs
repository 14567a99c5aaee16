//! A little of everything in the two crates that build with an older Rust than the others.

use numparse::column::{Fields, Kernel};

fn main() {
    let texts: Vec<String> =
        (1..5_000).map(|n| format!("{:e}", f64::from(n).powi(9) / 7.0)).collect();
    let expected: Vec<f64> = texts.iter().map(|text| text.parse().unwrap()).collect();
    let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
    assert!(
        texts.iter().map(|text| numparse::parse::<f64>(text).unwrap()).eq(expected.iter().copied())
    );
    for kernel in Kernel::available() {
        let mut column = vec![0.0; texts.len()];
        Fields::new().with_kernel(kernel).parse(texts.iter().copied(), &mut column[..]).unwrap();
        assert_eq!(column, expected);
    }
    assert_eq!(numparse::strtod(" 0x1p4", 0).map(|found| (found.value, found.end)), Ok((16.0, 6)));
    assert_eq!(token_core::Position::of(b"a\r\nbc", 4).to_string(), "2:2");
}
