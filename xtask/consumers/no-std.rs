//! Without the standard library or an allocator, this links only if no crate needs either.
#![no_std]
#![no_main]

use lexer_es4::{ErrorKind, Kind};

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

/// The precompiled `core` names this, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    assert!(charclass::is_xid_start('語'));
    assert_eq!(token_core::Position::of("a\nb", 2).line(), 2);
    assert_eq!(numparse::parse::<f64>("9007199254740993.0000000000000000001"), Ok(9007199254740994.0));
    assert!(lexer_rustnum::lex("0.1f128").unwrap().unwrap().value().is_ok());

    let (mut values, mut validity) = ([0.0_f32; 2], [0]);
    let strings = numparse::column::Strings::new(b"1.5-2", &[0, 3, 5]);
    assert_eq!((strings.parse_into(&mut values, &mut validity), values), (Ok(0), [1.5, -2.0]));

    // Only here is there a limit on nesting.
    let is_too_deep = |kind| matches!(kind, Kind::Error(error) if error.kind() == ErrorKind::NestingTooDeep);
    let mut tokens = lexer_es4::tokenize_bytes(&[b'('; 1030], lexer_es4::Dialect::Es4);
    assert_eq!(tokens.position(|token| is_too_deep(token.kind)), Some(1024));
    0
}
