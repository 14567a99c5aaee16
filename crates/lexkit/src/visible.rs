//! Keeps what could steer a terminal, or hide or reorder text, from being printed raw.

pub fn needs_escape(c: char) -> bool {
    c.is_control() || charclass::is_format_control(c) || matches!(c, '\u{2028}' | '\u{2029}')
}

/// `bytes`, with Rust's escapes for such characters and for what is not UTF-8.
pub fn escaped(bytes: &[u8]) -> String {
    escaped_with(bytes, |_| None)
}

/// The same, where `original` tells which byte a pair that is not UTF-8 stands in for.
pub fn escaped_with(mut bytes: &[u8], original: impl Fn(&[u8]) -> Option<u8>) -> String {
    let mut text = String::with_capacity(bytes.len());
    while let [first, ..] = *bytes {
        let (c, mut len) = bstr::decode_utf8(bytes);
        match c {
            Some(c) if needs_escape(c) => text.extend(c.escape_default()),
            Some(c) => text.push(c),
            None => {
                let byte;
                (byte, len) = original(bytes).map_or((first, 1), |byte| (byte, 2));
                text += &format!("\\x{byte:02X}");
            }
        }
        bytes = &bytes[len..];
    }
    text
}
