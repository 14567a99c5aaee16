//! Numbers, and what stands in their place in real columns.

use fastrand::Rng;

use super::{Input, any_length, generated, lines, outside};

/// What becomes of a fraction's last zeros: C's `%e` keeps them, and `%g` drops them.
enum Zeros {
    Kept,
    Dropped,
}

/// `value` as C's `printf` writes it with an exponent.
fn printf_e(value: f64, places: usize, zeros: Zeros) -> String {
    let text = format!("{value:.places$e}");
    let (mantissa, exponent) = text.split_once('e').unwrap();
    let mantissa = match zeros {
        Zeros::Kept => mantissa,
        Zeros::Dropped => mantissa.trim_end_matches('0').trim_end_matches('.'),
    };
    format!("{mantissa}e{:+03}", exponent.parse::<i32>().unwrap())
}

/// Floats, one a line.
pub fn floats() -> Vec<Input> {
    let files = [("canada", "bench/canada.txt"), ("mesh", "bench/mesh.txt")];
    let files = files.into_iter().filter_map(|(name, path)| outside("LEXKIT_DATA", name, path));
    let signed = |rng: &mut Rng| 2.0 * rng.f64() - 1.0;
    let made = [
        generated("uniform", lines(), |rng| rng.f64().to_string()),
        generated("prices", lines(), |rng| format!("{}.{:02}", any_length(rng, 4), rng.u8(..100))),
        generated("short signed", lines(), |rng| {
            format!("{:.*}", rng.usize(1..=5), 1e3 * signed(rng))
        }),
        generated("%.9e", lines(), |rng| {
            printf_e(signed(rng) * 10_f64.powi(rng.i32(-20..=20)), 9, Zeros::Kept)
        }),
        generated("%.9e near 50", lines(), |rng| printf_e(50.0 + signed(rng), 9, Zeros::Kept)),
        generated("%.3g tiny", lines(), |rng| {
            printf_e(10_f64.powf(-5.0 - 7.0 * rng.f64()), 2, Zeros::Dropped)
        }),
        generated("like 4.53e-6", lines(), |rng| format!("{:.2e}", 10_f64.powf(-9.0 * rng.f64()))),
        generated("random bits", lines(), |rng| {
            let mut any = std::iter::repeat_with(|| f64::from_bits(rng.u64(..)));
            format!("{:e}", any.find(|value| value.is_finite()).unwrap())
        }),
    ];
    files.chain(made).collect()
}

/// Sums of money with two places, one a line.
pub fn amounts() -> Vec<Input> {
    let amount = |rng: &mut Rng, most: u32| {
        let sign = if rng.bool() { "-" } else { "" };
        format!("{sign}{}.{:02}", any_length(rng, most), rng.u8(..100))
    };
    vec![
        generated("thousands", lines(), |rng| format!("{:.2}", 1e3 + 9e3 * rng.f64())),
        generated("to a million", lines(), |rng| amount(rng, 6)),
        generated("to a billion", lines(), |rng| amount(rng, 9)),
    ]
}

/// Floats of less usual shapes, one a line. They keep the usual ones from being tuned at
/// their cost.
pub fn other_floats() -> Vec<Input> {
    vec![
        generated("one digit", lines(), |rng| rng.u8(..10).to_string()),
        generated("timestamps", lines(), |rng| {
            format!("17{:08}.{:06}", rng.u32(..100_000_000), rng.u32(..1_000_000))
        }),
        generated("like 25e-3", lines(), |rng| format!("{}e{}", rng.u8(1..100), rng.i8(-9..=9))),
        generated("leading zeros", lines(), |rng| (rng.f64() * 1e-7).to_string()),
        generated("%+.25f", lines(), |rng| format!("{:+.25}", rng.f64() - 0.5)),
    ]
}

/// Floats with hundreds of digits, one a line.
pub fn long_floats() -> Vec<Input> {
    // A hair above a midpoint, so that every digit counts.
    let ties = generated("near ties", 200, |rng| {
        format!("{}.5{}1", rng.u64(1 << 52..1 << 53), "0".repeat(rng.usize(10..1500)))
    });
    outside("LEXKIT_DATA", "contrived", "bench/contrived.txt").into_iter().chain([ties]).collect()
}

/// Integers that fit an `i64`, one a line.
pub fn integers() -> Vec<Input> {
    vec![
        generated("1 to 4 digits", lines(), |rng| any_length(rng, 4).to_string()),
        generated("32 bits", lines(), |rng| rng.u32(..).to_string()),
        generated("64 bits", lines(), |rng| rng.i64(..).to_string()),
        generated("1 to 18 digits", lines(), |rng| {
            format!("{}{}", if rng.bool() { "-" } else { "" }, any_length(rng, 18))
        }),
    ]
}

/// What a column holds when it is not ordinary numbers.
fn oddities() -> Vec<Input> {
    let digits = |rng: &mut Rng, count| (0..count).map(|_| rng.digit(10)).collect::<String>();
    vec![
        generated("0 or 1", lines(), |rng| rng.u8(..2).to_string()),
        generated("0 to 255", lines(), |rng| rng.u8(..).to_string()),
        generated("years", lines(), |rng| rng.u16(1900..2030).to_string()),
        generated("hex", lines(), |rng| format!("{:x}", rng.u32(..) >> rng.u32(..28))),
        generated("%.2e", lines(), |rng| printf_e(10_f64.powf(6.0 * rng.f64()), 2, Zeros::Kept)),
        generated("%.40f", lines(), |rng| format!("{:.40}", 100.0 * rng.f64())),
        generated("23 digits", lines(), |rng| {
            format!("{}.{}", rng.u32(10_000..100_000), digits(rng, 18))
        }),
        generated("subnormals", lines(), |rng| {
            format!("{:e}", f64::from_bits(rng.u64(1..1 << 52)))
        }),
        generated("NaN", lines(), |_| "NaN".to_owned()),
        generated("-inf", lines(), |_| "-inf".to_owned()),
        generated("words", lines(), |rng| (0..rng.u8(3..=10)).map(|_| rng.lowercase()).collect()),
        generated("dates", lines(), |rng| {
            format!("{}-{:02}-{:02}", rng.u16(1970..2040), rng.u8(1..=12), rng.u8(1..=28))
        }),
        generated("empty", lines(), |_| String::new()),
    ]
}

/// Lines drawn at random from inputs, each as often as its weight says.
fn mix(name: &'static str, parts: &[(usize, &str)], inputs: &[Input]) -> Input {
    let lines_of = |wanted| -> Vec<&str> {
        let (_, text) = inputs.iter().find(|(name, _)| *name == wanted).expect("it is an input");
        text.lines().collect()
    };
    let parts: Vec<_> = parts.iter().map(|&(weight, name)| (weight, lines_of(name))).collect();
    let urn: Vec<_> = parts.iter().flat_map(|(weight, lines)| vec![lines; *weight]).collect();
    generated(name, lines(), |rng| {
        let lines = urn[rng.usize(..urn.len())];
        lines[rng.usize(..lines.len())].to_owned()
    })
}

/// Every input above, and mixes of them. One that is added here gets all its cells in the grid.
pub fn every_content() -> Vec<Input> {
    let mut all =
        [floats(), other_floats(), long_floats(), amounts(), integers(), oddities()].concat();
    let mixes: [(_, &[_]); _] = [
        ("prices, half NaN", &[(1, "prices"), (1, "NaN")]),
        ("prices, half empty", &[(1, "prices"), (1, "empty")]),
        ("prices, half words", &[(1, "prices"), (1, "words")]),
        ("prices, 1% words", &[(99, "prices"), (1, "words")]),
        ("0 to 255, 90% words", &[(1, "0 to 255"), (9, "words")]),
        ("0 or 1, 10% dates", &[(9, "0 or 1"), (1, "dates")]),
        ("counts and prices", &[(1, "1 to 4 digits"), (1, "prices")]),
        ("any float", &[(4, "uniform"), (4, "prices"), (4, "%.9e"), (1, "%.40f"), (1, "NaN")]),
    ];
    let mixed = mixes.map(|(name, parts)| mix(name, parts, &all));
    all.extend(mixed);
    all
}
