//! The shortest decimal form of a float of any width, for those that `zmij` does not print.

use num_bigint::BigUint;

/// The float with these bits, laid out as an f64 is.
pub fn text(bits: u128, exponent_bits: u32, fraction_bits: u32) -> String {
    let sign = if bits >> (exponent_bits + fraction_bits) == 1 { "-" } else { "" };
    let (fraction, all_ones) = (bits % (1 << fraction_bits), (1 << exponent_bits) - 1);
    let field = (bits >> fraction_bits) as i64 & all_ones;
    match (field, fraction) {
        (0, 0) => format!("{sign}0"),
        (_, 0) if field == all_ones => format!("{sign}inf"),
        _ if field == all_ones => "NaN".to_owned(),
        _ => {
            let significand = fraction | u128::from(field > 0) << fraction_bits;
            let exponent = field.max(1) - all_ones / 2 - i64::from(fraction_bits);
            let (digits, power) = digits(significand, exponent, fraction == 0 && field > 1);
            sign.to_owned() + &lay_out(&digits.to_string(), power)
        }
    }
}

/// The fewest digits, and their power of ten, that round to `significand × 2^exponent`; among
/// those, the nearest. At a power of two, the float below is half as far off as the one above.
///
/// It finds the integers that round to the float in a fine decimal unit, and coarsens the unit while
/// one is left. For the f16 nearest to 0.1, which is 1638 × 2^-14:
///
/// ```text
/// unit     10^-6           10^-5         10^-4        10^-1
/// range    99946..=100006  9995..=10000  1000..=1000  1..=1
/// ```
fn digits(significand: u128, exponent: i64, is_power_of_two: bool) -> (BigUint, i64) {
    // Count in quarters of the last place, and start with a decimal unit that is finer still.
    let mut power = ((exponent - 2) as f64 * std::f64::consts::LOG10_2).floor() as i64 - 1;
    let factor = |twos: i64, tens: i64| BigUint::from(10_u8).pow(tens.max(0) as u32) << twos.max(0);
    let (quarter, mut unit) = (factor(exponent - 2, -power), factor(2 - exponent, power));
    let value = &quarter * (4 * significand);

    // A midpoint itself rounds to the even neighbour.
    let is_odd = significand % 2;
    let mut low =
        (&value - &quarter * (2 - u8::from(is_power_of_two)) + is_odd + &unit - 1_u8) / &unit;
    let mut high = (&value + &quarter * 2_u8 - is_odd) / &unit;
    while (&low + 9_u8) / 10_u8 <= &high / 10_u8 {
        (low, high, unit, power) = ((low + 9_u8) / 10_u8, high / 10_u8, unit * 10_u8, power + 1);
    }
    (((value * 2_u8 + &unit) / (unit * 2_u8)).clamp(low, high), power)
}

/// Writes `digits × 10^power`, with an exponent only if it is far from 1: `1200`, `0.012`, `1.2e-7`.
fn lay_out(digits: &str, power: i64) -> String {
    let zeros = |count: i64| "0".repeat(count as usize);
    match digits.len() as i64 + power {
        ..=16 if power >= 0 => format!("{digits}{}", zeros(power)),
        point @ 1..=16 => format!("{}.{}", &digits[..point as usize], &digits[point as usize..]),
        point @ -4..=0 => format!("0.{}{digits}", zeros(-point)),
        point if digits.len() == 1 => format!("{digits}e{}", point - 1),
        point => format!("{}.{}e{}", &digits[..1], &digits[1..], point - 1),
    }
}

#[cfg(test)]
mod tests {
    use numparse::{Bf16, F16, F128};

    use crate::print::Print;

    fn scattered(count: u128) -> impl Iterator<Item = u128> {
        (0..count).map(|index| index.wrapping_mul(0x9E37_79B9_7F4A_7C15_F39C_C060_5CED_C835))
    }

    #[test]
    fn it_is_as_short_as_zmij_on_f64() {
        let near_one = scattered(2_000).map(|bits| bits % (100 << 52) + (980 << 52));
        for bits in scattered(5_000).chain(near_one).chain((0..2_048).map(|field| field << 52)) {
            let (ours, theirs) =
                (super::text(u128::from(bits as u64), 11, 52), f64::from_bits(bits as u64).text());
            // They may break a tie between two last digits differently.
            assert_eq!(
                (ours.len(), ours.parse::<f64>().map(Print::text)),
                (theirs.len(), Ok(theirs))
            );
        }
    }

    #[test]
    fn every_value_reads_back() {
        fn check<F: Print + numparse::Float>(value: F) {
            let text = value.text();
            assert!(
                text == "NaN" || numparse::parse::<F>(&text).unwrap().bits() == value.bits(),
                "{text}"
            );
        }
        (0..=u16::MAX).map(F16::from_bits).for_each(check);
        (0..=u16::MAX).map(Bf16::from_bits).for_each(check);
        scattered(500).chain([1, 1 << 112]).map(F128::from_bits).for_each(check);
        assert_eq!(
            [0x2E66, 0x7BFF, 1].map(|bits| F16::from_bits(bits).text()),
            ["0.1", "65500", "6e-8"]
        );
    }
}
