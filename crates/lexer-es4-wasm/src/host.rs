//! The boundary with JavaScript, whose side of it is `package/src/wasm.js`.
//!
//! Each export takes the length of the host's text in UTF-16 units, and the bits of [`options`].
#![allow(unsafe_code, reason = "imports and exports cannot be declared without it")]

use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;

use lexer_es4::{Dialect, Options};

use crate::{module, strip, tokens, value};

#[global_allocator]
static ALLOCATOR: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

/// Only a lack of memory leads here.
#[panic_handler]
fn trap(_: &core::panic::PanicInfo<'_>) -> ! {
    core::arch::wasm32::unreachable()
}

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Writes the text as UTF-8, with U+FFFD for a lone surrogate, and returns how many bytes that took.
    fn read(to: *mut u8, capacity: usize) -> usize;
    /// Copies the arrays of the answer into one buffer, end to end. So those of wider items go first.
    fn write(arrays: *const Array<'_>, count: usize);
}

fn text(units: usize) -> String {
    let mut bytes = Vec::with_capacity(units.saturating_mul(3));
    // SAFETY: the host writes UTF-8, no more than the capacity, and returns how much it has written.
    unsafe {
        let len = read(bytes.as_mut_ptr(), bytes.capacity());
        bytes.set_len(len);
        String::from_utf8_unchecked(bytes)
    }
}

/// A slice, as the host reads one.
#[repr(C)]
struct Array<'a> {
    start: *const u8,
    bytes: usize,
    items: PhantomData<&'a [u8]>,
}

const fn array<T>(items: &[T]) -> Array<'_> {
    Array { start: items.as_ptr().cast(), bytes: size_of_val(items), items: PhantomData }
}

fn answer(arrays: &[Array<'_>]) {
    // SAFETY: the host only reads, and only these arrays.
    unsafe { write(arrays.as_ptr(), arrays.len()) }
}

const MODULE: u32 = 8;
const TRIVIA: u32 = 16;
const ROLES: u32 = 32;

/// The low three bits are the dialect.
fn options(bits: u32) -> Options {
    let dialect = match bits & 7 {
        0 => Dialect::Es4,
        1 => Dialect::Js,
        2 => Dialect::Jsx,
        3 => Dialect::Ts,
        _ => Dialect::Tsx,
    };
    Options::new(dialect).module(bits & MODULE != 0).trivia(bits & TRIVIA != 0)
}

#[unsafe(no_mangle)]
extern "C" fn tokenize(units: usize, bits: u32) {
    let columns = tokens::columns(&text(units), units, options(bits), bits & ROLES != 0);
    answer(&[
        array(&columns.starts),
        array(&columns.ends),
        array(&columns.kinds),
        array(&columns.roles),
        array(&columns.details),
        array(columns.messages.text().as_bytes()),
    ]);
}

#[unsafe(no_mangle)]
extern "C" fn scan_module(units: usize, bits: u32) {
    answer(&[array(&module::records(&text(units), units, options(bits)))]);
}

#[unsafe(no_mangle)]
extern "C" fn strip_literals(units: usize, bits: u32) {
    answer(&[array(&strip::literals(&text(units), options(bits)))]);
}

/// A template that has no cooked text gives no array.
#[unsafe(no_mangle)]
extern "C" fn decode(units: usize, bits: u32) {
    if let Some(units) = value::decoded(&text(units), options(bits)) {
        answer(&[array(&units)]);
    }
}

#[unsafe(no_mangle)]
extern "C" fn number(units: usize, bits: u32) {
    answer(&[array(value::number(&text(units), options(bits)).as_slice())]);
}
