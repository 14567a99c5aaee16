//! Compares each class, at every code point, with tables that other projects generated.

use oracle::unicode as other;

#[track_caller]
fn assert_same(ours: fn(char) -> bool, theirs: fn(char) -> bool) {
    assert_eq!(('\0'..=char::MAX).find(|&c| ours(c) != theirs(c)), None);
}

#[test]
fn unicode_version() {
    assert_eq!(charclass::UNICODE_VERSION, (17, 0, 0));
}

#[test]
fn identifier_properties() {
    assert_same(charclass::is_xid_start, other::is_xid_start);
    assert_same(charclass::is_xid_continue, other::is_xid_continue);
    assert_same(charclass::is_id_start, other::is_id_start);
    assert_same(charclass::is_id_continue, other::is_id_continue);
}

#[test]
fn es4_classes() {
    assert_same(charclass::is_es4_alphabetic, other::is_initial_alphabetic);
    assert_same(charclass::is_es4_alphanumeric, other::is_alphanumeric);
    assert_same(charclass::is_es4_initial, |c| other::is_initial_alphabetic(c) || "$_".contains(c));
    assert_same(charclass::is_es4_continuing, |c| other::is_alphanumeric(c) || "$_".contains(c));
    assert_same(charclass::is_es4_white_space, |c| other::ES4_WHITE_SPACE.contains(c));
    assert_same(charclass::is_es4_line_terminator, |c| other::ES4_LINE_TERMINATORS.contains(c));
}

#[test]
fn categories() {
    assert_same(charclass::is_format_control, other::is_format_control);
    assert_same(charclass::is_space_separator, other::is_space_separator);
}

#[test]
fn digits() {
    assert_same(charclass::is_ascii_digit, |c| "0123456789".contains(c));
    for byte in 0..=u8::MAX {
        let alphabet = b"0123456789abcdefghijklmnopqrstuvwxyz";
        let value =
            (0..36).find(|&value| alphabet[usize::from(value)] == byte.to_ascii_lowercase());
        for radix in 0..=u8::MAX {
            assert_eq!(charclass::digit_value(byte, radix), value.filter(|&value| value < radix));
        }
    }
}
