//! Directed rounding and f128, which no Rust crate has. Their peer is glibc.

use std::arch::x86_64::__m128i;
use std::ffi::{CString, c_char, c_int};
use std::rc::Rc;

use numparse::{F128, Rounding, strto_rounded};

use super::singles::OURS;
use super::{Maker, Rows};
use crate::Entrant;
use crate::digest::{Bits, digest};

/// The values of C's `FE_TONEAREST` and `FE_DOWNWARD` on x86.
const TO_NEAREST: c_int = 0;
const DOWNWARD: c_int = 0x400;

unsafe extern "C" {
    fn fesetround(mode: c_int) -> c_int;
    fn strtod(text: *const c_char, end: *mut *mut c_char) -> f64;
    /// It returns a `_Float128`, which Rust cannot declare. See [`wide`].
    fn strtof128();
}

pub fn entries() -> Vec<Maker> {
    let maker = |number, ours, theirs| Maker {
        entry: "strtod",
        number,
        has_sizes: false,
        is_number: |field| field.parse::<f64>().is_ok(),
        ours,
        theirs,
    };
    vec![
        maker(
            "f64, rounded down",
            |rows| {
                ours(rows, |text| {
                    strto_rounded::<f64>(text, 0, Rounding::Down).unwrap().value.bits()
                })
            },
            // SAFETY: The text ends with a zero byte, and the end may be null.
            |rows| {
                theirs(rows, DOWNWARD, |text| unsafe { strtod(text, std::ptr::null_mut()) }.bits())
            },
        ),
        maker(
            "f128",
            |rows| {
                ours(rows, |text| {
                    (numparse::strto::<F128>(text, 0).unwrap().value.to_bits() as i128).bits()
                })
            },
            |rows| theirs(rows, TO_NEAREST, |text| wide(text).bits()),
        ),
    ]
}

/// `text` ends with a zero byte.
fn wide(text: *const c_char) -> i128 {
    #[expect(improper_ctypes_definitions)]
    type Function = unsafe extern "C" fn(*const c_char, *mut *mut c_char) -> __m128i;
    // SAFETY: The System V ABI returns a `_Float128` in the register that it returns a vector in.
    unsafe {
        let function = std::mem::transmute::<unsafe extern "C" fn(), Function>(strtof128);
        std::mem::transmute(function(text, std::ptr::null_mut()))
    }
}

fn ours(rows: &Rc<Rows>, convert: impl Fn(&str) -> u64 + 'static) -> Vec<Entrant> {
    let fields = rows.content.fields;
    vec![Entrant::new(OURS, move |_| digest(fields.iter().map(|field| convert(field))))]
}

fn theirs(rows: &Rc<Rows>, mode: c_int, convert: fn(*const c_char) -> u64) -> Vec<Entrant> {
    let fields: Vec<_> =
        rows.content.fields.iter().flat_map(|&field| CString::new(field)).collect();
    vec![Entrant::new("glibc", move |_| {
        // SAFETY: No Rust code computes with floats until the mode is restored.
        unsafe { fesetround(mode) };
        let sum = digest(fields.iter().map(|field| convert(field.as_ptr())));
        // SAFETY: This is the mode that Rust assumes.
        unsafe { fesetround(TO_NEAREST) };
        sum
    })]
}
