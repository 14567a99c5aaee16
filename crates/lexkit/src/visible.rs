//! Keeps what could steer a terminal, or hide or reorder text, from being printed raw.

pub fn needs_escape(c: char) -> bool {
    c.is_control() || charclass::is_format_control(c) || matches!(c, '\u{2028}' | '\u{2029}')
}

/// `bytes`, with Rust's escapes for such characters and for what is not UTF-8.
pub fn escaped(bytes: &[u8]) -> String {
    escaped_with(bytes, |byte| hex(&[byte]))
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("\\x{byte:02X}")).collect()
}

/// The same, where `show` writes each byte that is not UTF-8.
pub fn escaped_with(bytes: &[u8], show: impl Fn(u8) -> String) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            if needs_escape(c) { text.extend(c.escape_default()) } else { text.push(c) }
        }
        text.extend(chunk.invalid().iter().map(|&byte| show(byte)));
    }
    text
}
