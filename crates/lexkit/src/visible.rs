//! Keeps what could steer a terminal, or hide or reorder text, from being printed raw.

pub fn needs_escape(c: char) -> bool {
    c.is_control() || charclass::is_format_control(c) || matches!(c, '\u{2028}' | '\u{2029}')
}

/// `bytes`, with Rust's escapes for such characters and for what is not UTF-8.
pub fn escaped(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            if needs_escape(c) { text.extend(c.escape_default()) } else { text.push(c) }
        }
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02X}")));
    }
    text
}
