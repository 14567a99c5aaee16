//! What a new lexer leans on.

use token_core::{Cursor, Position, Span};

#[test]
fn a_cursor_never_leaves_the_text() {
    for (offset, count) in [(0, 4), (2, 2), (3, 1), (1, usize::MAX), (9, 0), (usize::MAX, 2)] {
        let mut cursor = Cursor::at(b"abc", offset);
        cursor.advance(count);
        assert_eq!((cursor.offset(), cursor.peek()), (3, None), "{offset} + {count}");
        assert_eq!((cursor.span_from(1), cursor.since(1)), (Span::new(1, 3), &b"bc"[..]));
    }
    assert_eq!(Cursor::at(b"abc", 1).peek_at(usize::MAX), None);
}

#[test]
fn both_kinds_of_span_index_every_kind_of_text() {
    let (wide, narrow): (Span, Span<u32>) = (Span::new(1, 3), Span::new(1, 3));
    let (string, units) = (String::from("aé!"), Vec::from([1_u16, 2, 3, 4]));
    assert_eq!([&"aé!"[wide], &"aé!"[narrow], &string[wide], &string[narrow]], ["é"; 4]);
    assert_eq!([&units[wide], &units[narrow], &units[..][wide], &[1, 2, 3][narrow]], [[2, 3]; 4]);
    assert_eq!((wide.len(), narrow.len(), wide.is_empty()), (2, 2, false));
    assert_eq!(Position::of_span("\nab", narrow), Position::of("\nab", 1));
}

#[test]
fn a_backward_span_is_empty() {
    let span: Span = Span::new(3, 1);
    assert_eq!((span.len(), span.is_empty()), (0, true));
}

#[cfg(target_pointer_width = "64")]
#[test]
fn a_tokens_offsets_do_not_wrap() {
    assert_eq!(token_core::Token::new((), Span::new(7, 1 << 32)).span, Span::new(7, u32::MAX));
}
