fn main() {
    assert_eq!(numparse::parse::<f64>("1e23"), Ok(1e23));
    assert_eq!(numparse::parse_prefix::<u8>(b"42px"), Ok((42, 2)));
    assert_eq!(numparse::strtod(" 0x1p4", 0).map(|found| (found.value, found.end)), Ok((16.0, 6)));
}
