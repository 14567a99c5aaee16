//! Single integers against the standard library.

use numparse::ErrorKind;

/// Every integer type gives what `from_str_radix` gives, in radix 10 and in `radix`.
pub fn check(bytes: &[u8], radix: u32) {
    let text = crate::as_ascii(bytes);
    let padded = [bytes, b";23456789012345678901234567890123"].concat();
    macro_rules! each {
        ($($type:ty)*) => {$(
            let whole = |radix| <$type>::from_str_radix(&text, radix).ok();
            assert_eq!(numparse::parse::<$type>(bytes).ok(), whole(10), "{text:?}");
            assert_eq!(numparse::parse_radix::<$type>(bytes, radix).ok(), whole(radix), "{text:?}");

            let prefix = |radix| expected_prefix(&text, radix, <$type>::MIN != 0, <$type>::from_str_radix);
            let kind = |error: numparse::Error| error.kind();
            assert_eq!(numparse::parse_prefix::<$type>(&padded).map_err(kind), prefix(10), "{text:?}");
            assert_eq!(numparse::parse_prefix::<$type>(bytes).ok(), prefix(10).ok(), "{text:?}");
            let found = numparse::parse_prefix_radix::<$type>(&padded, radix).map_err(kind);
            assert_eq!(found, prefix(radix), "{text:?} in radix {radix}");
        )*};
    }
    each!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

fn expected_prefix<T, E>(
    text: &str,
    radix: u32,
    signed: bool,
    convert: fn(&str, u32) -> Result<T, E>,
) -> Result<(T, usize), ErrorKind> {
    let negative = signed && text.starts_with('-');
    let sign = usize::from(negative || text.starts_with('+'));
    let len = sign + text[sign..].chars().take_while(|c| c.is_digit(radix)).count();
    match convert(&text[..len], radix) {
        Ok(value) => Ok((value, len)),
        Err(_) if len == sign => Err(ErrorKind::ExpectedDigit),
        Err(_) if negative => Err(ErrorKind::TooSmall),
        Err(_) => Err(ErrorKind::TooLarge),
    }
}
