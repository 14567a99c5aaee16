//! The WebAssembly module inside the npm package `lexer-es4`. Its other half is `package/src/`.
//!
//! Each function reads one text from the host, and answers with a few arrays, which the host copies.
//! Nothing is kept between calls. All the lexing is [`lexer_es4`]'s.
#![no_std]
#![cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "only `host` calls the rest"))]

extern crate alloc;

mod errors;
#[cfg(target_family = "wasm")]
mod host;
mod module;
mod offsets;
mod strip;
mod tokens;
mod value;
