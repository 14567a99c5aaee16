//! The leading 128 bits of each power of ten, from exact integers.

use num_bigint::BigUint;

use super::array;

/// Beyond these, nineteen digits make an f64 zero or infinite.
const SMALLEST: i32 = -342;
const LARGEST: i32 = 308;

pub fn tables() -> String {
    let (high, excess): (Vec<_>, Vec<_>) = (SMALLEST..=LARGEST)
        .map(|exponent| {
            let power = leading_bits_rounded_up(exponent);
            let high = u64::try_from(power.div_ceil(1 << 64)).expect("no power is so near 2^128");
            let excess = (u128::from(high) << 64) - power;
            (format!("0x{high:016X}"), format!("0x{excess:016X}"))
        })
        .unzip();
    let count = high.len();
    let (high, excess) = (array(high, 4), array(excess, 4));
    format!(
        "\
//! The powers of ten from 10^{SMALLEST} to 10^{LARGEST}. Each is scaled by a power of two into
//! [2^127, 2^128), rounded up, and stored as `HIGH × 2^64 − EXCESS`, so that `HIGH` alone is the
//! power rounded up to 64 bits.

pub(crate) const SMALLEST: i64 = {SMALLEST};

pub(crate) static HIGH: [u64; {count}] = {high};

pub(crate) static EXCESS: [u64; {count}] = {excess};
"
    )
}

fn leading_bits_rounded_up(exponent: i32) -> u128 {
    let power = BigUint::from(10_u8).pow(exponent.unsigned_abs());
    let scale = BigUint::from(1_u8) << power.bits();
    let (numerator, denominator) =
        if exponent >= 0 { (power << 128_u8, scale) } else { (scale << 127_u8, power) };
    u128::try_from((numerator + &denominator - 1_u8) / denominator).expect("it has 128 bits")
}
