use token_core::{Cursor, Position};

fn main() {
    let text = "\n\nword.";
    let mut cursor = Cursor::at(text.as_bytes(), 2);
    cursor.eat_while(char::is_alphabetic);
    assert_eq!(Position::of(text, cursor.offset()).to_string(), "3:5");
}
