//! Floats by exact integer arithmetic.

use num_bigint::{BigInt, BigUint};

/// An IEEE 754 binary format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Width {
    /// The bits in the exponent field.
    pub exponent_bits: u32,
    /// The bits in the fraction field.
    pub fraction_bits: u32,
}

/// The result of a conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Converted {
    /// The float's bits.
    pub bits: u128,
    /// Whether it equals the number that was written.
    pub exact: bool,
    /// Whether it would be past the largest finite value if exponents had no bound.
    pub overflows: bool,
}

/// A way to round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Mode {
    NearestEven,
    NearestAway,
    TowardZero,
    Up,
    Down,
}

impl Mode {
    /// The magnitude of the quotient, rounded as that of a number that may be `negative`, and whether
    /// it is exact.
    pub fn divide(self, negative: bool, top: &BigUint, bottom: &BigUint) -> (BigUint, bool) {
        let (quotient, twice) = (top / bottom, top % bottom * 2_u8);
        let exact = twice.bits() == 0;
        let up = match self {
            Self::NearestEven => twice > *bottom || twice == *bottom && quotient.bit(0),
            Self::NearestAway => twice >= *bottom,
            Self::TowardZero => false,
            Self::Up => !exact && !negative,
            Self::Down => !exact && negative,
        };
        (quotient + u8::from(up), exact)
    }
}

#[allow(missing_docs, reason = "the names say it")]
impl Width {
    pub const F16: Self = Self { exponent_bits: 5, fraction_bits: 10 };
    pub const BF16: Self = Self { exponent_bits: 8, fraction_bits: 7 };
    pub const F32: Self = Self { exponent_bits: 8, fraction_bits: 23 };
    pub const F64: Self = Self { exponent_bits: 11, fraction_bits: 52 };
    pub const F128: Self = Self { exponent_bits: 15, fraction_bits: 112 };
    pub const ALL: [Self; 5] = [Self::F64, Self::F32, Self::F16, Self::BF16, Self::F128];

    pub fn sign(self) -> u128 {
        1 << (self.exponent_bits + self.fraction_bits)
    }

    pub fn infinity(self) -> u128 {
        ((1 << self.exponent_bits) - 1) << self.fraction_bits
    }

    pub fn nan(self) -> u128 {
        self.infinity() | 1 << (self.fraction_bits - 1)
    }

    /// The smallest subnormal is two to this power.
    fn least(self) -> i64 {
        2 - (1 << (self.exponent_bits - 1)) - i64::from(self.fraction_bits)
    }

    /// The finite, non-negative float `bits` as an integer and a power of two.
    pub fn decode(self, bits: u128) -> (u128, i64) {
        let (field, fraction) = (bits >> self.fraction_bits, bits % (1 << self.fraction_bits));
        match field {
            0 => (fraction, self.least()),
            _ => (fraction + (1 << self.fraction_bits), self.least() + field as i64 - 1),
        }
    }

    /// The float that the magnitude `numerator / denominator` rounds to.
    fn round(
        self,
        numerator: &BigUint,
        denominator: &BigUint,
        mode: Mode,
        negative: bool,
    ) -> Converted {
        let too_wide = BigUint::from(2_u8) << self.fraction_bits;
        let estimate = numerator.bits() as i64 - denominator.bits() as i64;
        let mut unit = (estimate - i64::from(self.fraction_bits) - 2).max(self.least());
        if numerator.bits() == 0 {
            return Converted { bits: 0, exact: true, overflows: false };
        }
        loop {
            let (top, bottom) = (numerator << (-unit).max(0), denominator << unit.max(0));
            if &top / &bottom >= too_wide {
                unit += 1;
                continue;
            }
            let (quotient, exact) = mode.divide(negative, &top, &bottom);
            let bits =
                (BigUint::from((unit - self.least()) as u64) << self.fraction_bits) + quotient;
            return match u128::try_from(bits) {
                Ok(bits) if bits < self.infinity() => Converted { bits, exact, overflows: false },
                _ => {
                    let (up, _) = mode.divide(negative, &3_u8.into(), &4_u8.into());
                    Converted {
                        bits: self.infinity() - 1 + u128::from(up.bit(0)),
                        exact: false,
                        overflows: true,
                    }
                }
            };
        }
    }

    /// The float nearest to `significand × base^exponent`.
    pub fn scale(self, significand: &BigUint, base: u8, exponent: &BigInt) -> Converted {
        self.scale_in(Mode::NearestEven, false, significand, base, exponent)
    }

    fn scale_in(
        self,
        mode: Mode,
        negative: bool,
        significand: &BigUint,
        base: u8,
        exponent: &BigInt,
    ) -> Converted {
        // Past these, every width has overflowed or underflowed, so the power need not be made.
        let limit = 17_000 / i64::from(base.ilog2());
        let (lowest, highest) = (-limit - significand.bits() as i64, limit);
        let exponent = i64::try_from(exponent.clamp(&lowest.into(), &highest.into())).unwrap();
        let power = |exponent: i64| BigUint::from(base).pow(exponent.max(0) as u32);
        self.round(&(significand * power(exponent)), &power(-exponent), mode, negative)
    }

    /// Converts all of `text`, by the grammar of `str::parse`, with hex floats too if `hex`.
    pub fn parse(self, text: &str, hex: bool) -> Option<Converted> {
        self.parse_in(Mode::NearestEven, text, hex)
    }

    /// The same, with any rounding.
    pub fn parse_in(self, mode: Mode, text: &str, hex: bool) -> Option<Converted> {
        let written = Written::read(text, hex)?;
        let magnitude = match written.magnitude {
            Magnitude::Infinity => {
                Converted { bits: self.infinity(), exact: true, overflows: false }
            }
            Magnitude::Nan => Converted { bits: self.nan(), exact: true, overflows: false },
            Magnitude::Finite { digits, places, radix, exponent } => {
                let significand = BigUint::parse_bytes(digits.as_bytes(), radix).unwrap();
                let (base, step) = if radix == 16 { (2, 4) } else { (10, 1) };
                let exponent = exponent.parse::<BigInt>().unwrap() - step * places;
                self.scale_in(mode, written.negative, &significand, base, &exponent)
            }
        };
        let sign = if written.negative { self.sign() } else { 0 };
        Some(Converted { bits: magnitude.bits | sign, ..magnitude })
    }
}

/// Whether all of `text` is a float.
pub fn is_float(text: &str, hex: bool) -> bool {
    Written::read(text, hex).is_some()
}

/// A finite decimal `text` times `10^scale`, rounded to an integer, and whether that is exact. A
/// result of more than 50 digits is only sure to have more than 50.
pub fn fixed_point(text: &str, scale: i8, mode: Mode) -> Option<(BigInt, bool)> {
    let Written { negative, magnitude } = Written::read(text, false)?;
    let Magnitude::Finite { digits, places, exponent, .. } = magnitude else { return None };
    let exponent = exponent.parse::<BigInt>().unwrap() - places + scale;
    let exponent =
        i64::try_from(exponent.clamp((-(digits.len() as i64) - 2).into(), 51.into())).unwrap();
    let power = |exponent: i64| BigUint::from(10_u8).pow(exponent.max(0) as u32);
    let top = digits.parse::<BigUint>().unwrap() * power(exponent);
    let (magnitude, exact) = mode.divide(negative, &top, &power(-exponent));
    Some((BigInt::from(magnitude) * if negative { -1 } else { 1 }, exact))
}

struct Written {
    negative: bool,
    magnitude: Magnitude,
}

enum Magnitude {
    Infinity,
    Nan,
    Finite { digits: String, places: usize, radix: u32, exponent: String },
}

impl Written {
    fn read(text: &str, hex: bool) -> Option<Self> {
        let lower = text.to_ascii_lowercase();
        let unsigned = lower.strip_prefix(['+', '-']).unwrap_or(&lower);
        let magnitude = match (unsigned, unsigned.strip_prefix("0x")) {
            ("inf" | "infinity", _) => Magnitude::Infinity,
            ("nan", _) => Magnitude::Nan,
            (_, Some(rest)) if hex => finite(rest, 16, 'p')?,
            _ => finite(unsigned, 10, 'e')?,
        };
        Some(Self { negative: lower.starts_with('-'), magnitude })
    }
}

fn finite(text: &str, radix: u32, letter: char) -> Option<Magnitude> {
    let are_digits =
        |text: &str, radix| !text.is_empty() && text.chars().all(|c| c.is_digit(radix));
    let (mantissa, exponent) = text.split_once(letter).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    (are_digits(&digits, radix)
        && are_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent), 10))
    .then(|| Magnitude::Finite { digits, places: fraction.len(), radix, exponent: exponent.into() })
}

/// The longest prefix of `text` that `accept` takes.
pub fn longest_prefix(text: &str, accept: impl Fn(&str) -> bool) -> Option<&str> {
    (0..=text.len()).rev().filter_map(|len| text.get(..len)).find(|prefix| accept(prefix))
}

/// What C's `strtod` makes of `text`, and where it ends.
pub fn strtod(text: &str, width: Width, mode: Mode) -> (Converted, usize) {
    let trimmed = text.trim_start_matches([' ', '\t', '\n', '\x0B', '\x0C', '\r']);
    let Some(number) = longest_prefix(trimmed, |prefix| is_float(prefix, true)) else {
        return (Converted { bits: 0, exact: true, overflows: false }, 0);
    };
    let mut end = text.len() - trimmed.len() + number.len();
    if number.to_ascii_lowercase().ends_with("nan")
        && let Some((payload, _)) =
            text[end..].strip_prefix('(').and_then(|rest| rest.split_once(')'))
        && payload.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    {
        end += payload.len() + 2;
    }
    (width.parse_in(mode, number, true).unwrap(), end)
}

/// `integer × 2^exponent` exactly, as decimal digits and a power of ten.
pub fn exact_decimal(integer: u128, exponent: i64) -> (BigUint, i64) {
    let fives = BigUint::from(5_u8).pow((-exponent).max(0) as u32);
    ((fives * integer) << exponent.max(0), exponent.min(0))
}
