fn main() {
    let literal = lexer_rustnum::lex("0xFF_u8;").unwrap().unwrap();
    assert_eq!(literal.value(), Ok(lexer_rustnum::Value::U8(255)));
}
