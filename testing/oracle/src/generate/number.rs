//! Texts of numbers.

use num_bigint::BigUint;

use crate::Dice;
use crate::float::{Width, exact_decimal};
use crate::format::Options;

/// A float, a midpoint between two, or something a hair to either side, in decimal or hex.
pub fn near_tie(dice: &mut Dice<'_>, width: Width) -> String {
    let fraction_mask = (1 << width.fraction_bits) - 1;
    let fraction = match dice.below(5) {
        0 => dice.below(3) as u128,
        1 => fraction_mask - dice.below(3) as u128,
        2 => dice.bits() << dice.below(width.fraction_bits as usize) & fraction_mask,
        _ => dice.bits() & fraction_mask,
    };
    let top = (1 << width.exponent_bits) - 2;
    let field = match dice.below(4) {
        0 => (top / 2 + dice.within(-30..=80)).clamp(0, top),
        1 => dice.pick(&[0, 1, top]),
        _ => dice.within(0..=top),
    };
    let (integer, exponent) = width.decode((field as u128) << width.fraction_bits | fraction);
    let (integer, exponent) = (2 * integer + u128::from(!dice.one_in(4)), exponent - 1);

    if dice.one_in(6) {
        let places = dice.below(40);
        let digits = nudge(dice, BigUint::from(integer) << (4 * places));
        let digits = format!("{digits:0width$x}", width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        return format!("0x{whole}.{fraction}p{exponent}");
    }
    let (digits, mut power) = exact_decimal(integer, exponent);
    let mut digits = digits.to_string();
    let len = match dice.below(4) {
        0 => digits.len(),
        1 => digits.len() + dice.below(60),
        _ => 1 + dice.below(42),
    };
    power += digits.len() as i64 - len as i64;
    digits = format!("{digits:0<len$}")[..len].to_owned();
    let digits = nudge(dice, digits.parse().unwrap());
    spell(dice, &digits.to_string(), power)
}

fn nudge(dice: &mut Dice<'_>, number: BigUint) -> BigUint {
    match dice.below(3) {
        1 => number + 1_u8,
        2 if number.bits() > 0 => number - 1_u8,
        _ => number,
    }
}

/// One of the many ways to write `digits × 10^power`.
fn spell(dice: &mut Dice<'_>, digits: &str, power: i64) -> String {
    let sign = dice.pick(&["", "", "-", "+"]);
    if (-40..=0).contains(&power) && dice.one_in(2) {
        let digits = format!("{digits:0>width$}", width = -power as usize + dice.below(2));
        let (whole, fraction) = digits.split_at(digits.len() - (-power) as usize);
        return format!("{sign}{whole}.{fraction}");
    }
    let digits = "0".repeat(dice.pick(&[0, 0, 0, 1, 9, 25])) + digits;
    let split = if dice.one_in(2) { 1 } else { dice.below(digits.len() + 1) };
    let (whole, fraction) = digits.split_at(split);
    let point = if fraction.is_empty() && dice.one_in(2) { "" } else { "." };
    let (letter, power) = (dice.pick(&["e", "E"]), power + fraction.len() as i64);
    match dice.below(3) {
        0 => format!("{sign}{whole}{point}{fraction}{letter}{power:+03}"),
        _ => format!("{sign}{whole}{point}{fraction}{letter}{power}"),
    }
}

/// `len` digits, often with long runs of zeros or nines.
pub fn digits(dice: &mut Dice<'_>, len: usize) -> String {
    let alphabet = dice.pick(&[&b"0123456789"[..], b"0123456789", b"0000000015", b"9999999998"]);
    (0..len).map(|_| char::from(dice.pick(alphabet))).collect()
}

/// A well-formed float with up to `most` digits, and perhaps an exponent.
pub fn ordinary(dice: &mut Dice<'_>, most: usize, exponents: bool) -> String {
    let len = 1 + dice.below(most);
    let mut text = digits(dice, len);
    if !dice.one_in(5) {
        let reach = dice.pick(&[3, len]).min(len);
        text.insert(dice.below(reach + 1), '.');
    }
    if exponents && !dice.one_in(4) {
        let limit = dice.pick(&[9, 45, 345, 20_000]);
        text += &format!("{}{}", dice.pick(&["e", "e-", "E+", "e-0"]), dice.below(limit));
    }
    dice.pick(&["", "", "-", "-", "+"]).to_owned() + &text
}

/// An integer, often at the edge of some type's range.
pub fn integer(dice: &mut Dice<'_>) -> String {
    let magnitude = match dice.below(3) {
        0 => {
            let bits = dice.pick(&[7_u8, 8, 15, 16, 31, 32, 63, 64, 127, 128]);
            nudge(dice, BigUint::from(1_u8) << bits).to_string()
        }
        _ => {
            let most = dice.pick(&[4, 10, 21, 42]);
            let len = 1 + dice.below(most);
            digits(dice, len)
        }
    };
    dice.pick(&["", "", "", "-", "-", "+", "000"]).to_owned() + &magnitude
}

/// Pieces of numbers in any order.
pub fn soup(dice: &mut Dice<'_>) -> String {
    const PIECES: &[&str] = &[
        "0", "1", "5", "9", "12", "345", "678", "00000000", "1234567", ".", ".", ",", "_", "e",
        "E", "d", "p", "-", "+", "−", "0x", "0X", "f", "inf", "INITY", "nAn", "(", ")", " ", "\t",
        "\u{A0}", "\u{202F}", "'", "’", "/", ":", "٫", "\u{130}", "\u{12E}", "\0",
    ];
    dice.soup(PIECES, 8)
}

/// `text`, with one character inserted, replaced or removed.
pub fn damage(dice: &mut Dice<'_>, text: &str) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    let at = dice.below(chars.len() + 1);
    let end = (at + dice.below(2)).min(chars.len());
    let intruders = ['.', 'e', 'E', '-', '+', ' ', '/', ':', ',', '_', 'é', '\0', 'u', '0', '\x1E'];
    chars.splice(at..end, (!dice.one_in(4)).then(|| dice.pick(&intruders)));
    chars.into_iter().collect()
}

/// Any of the above.
pub fn any(dice: &mut Dice<'_>) -> String {
    let text = match dice.below(8) {
        0..=2 => ordinary(dice, 26, true),
        3 => ordinary(dice, 26, false),
        4 => integer(dice),
        5 => soup(dice),
        _ => {
            let width = dice.pick(&Width::ALL[..4]);
            near_tie(dice, width)
        }
    };
    if dice.one_in(4) { damage(dice, &text) } else { text }
}

/// The same, and now and then a near tie of an f128, which may have thousands of digits.
pub fn any_width(dice: &mut Dice<'_>) -> String {
    if dice.one_in(32) { near_tie(dice, Width::F128) } else { any(dice) }
}

/// Delimited text: mostly fields of one shape, as in real files, among odd ones and odd spacing.
pub fn column(dice: &mut Dice<'_>, delimiter: char) -> String {
    let (most, shape) = (dice.pick(&[3, 7, 14, 18, 26, 31]), dice.below(4));
    let (oddness, delimiter) = (dice.pick(&[3, 20, 250]), delimiter.to_string());
    let usual_end = dice.pick(&["\n", "\r\n", "\r", &delimiter, &delimiter]);
    let padding = dice.pick(&[1, 1, 1, 3, 20]);
    let mut text = dice.pick(&["", "", "", "\u{FEFF}", "\n"]).to_owned();
    let limit = dice.pick(&[8, 60, 700]);
    for _ in 0..dice.below(limit) {
        text += &match shape {
            _ if dice.one_in(oddness) => any(dice),
            _ if dice.one_in(oddness) => dice.pick(&["", "NA", "-999", "-9999.9999", "é"]).into(),
            0 | 1 => ordinary(dice, most, shape == 1),
            2 => integer(dice),
            _ => {
                let len = 1 + dice.below(most);
                digits(dice, len)
            }
        };
        if dice.one_in(oddness) {
            text += &dice.soup(&[" ", "\t", "\n", "\r", &delimiter, &" ".repeat(70)], 4);
        }
        text += &" ".repeat(dice.below(padding));
        text += usual_end;
    }
    text + dice.pick(&["", "7", " "])
}

/// A number with the marks of `options` in places that are often, but not always, right.
pub fn marked(dice: &mut Dice<'_>, options: &Options) -> String {
    match dice.below(4) {
        0 => {
            let magnitude = marked_magnitude(dice, options);
            let text = options.surround(dice, &magnitude);
            if dice.one_in(5) { damage(dice, &text) } else { text }
        }
        _ => {
            dice.pick(&["", "", "-", "−", "+", "0x"]).to_owned() + &marked_magnitude(dice, options)
        }
    }
}

fn marked_magnitude(dice: &mut Dice<'_>, options: &Options) -> String {
    const FOREIGN: &[&str] = &[
        "1.#", "1.#", "2.5", "INF", "ind", "QNAN", "00", "e+000", "nan", "(ind)", "-304", "+7",
        "Q", "1",
    ];
    let mut text = String::new();
    match dice.below(6) {
        0 => return any(dice).chars().take(60).collect(),
        1 => {
            return ordinary(dice, 9, false)
                .trim_start_matches(['+', '-'])
                .replace('.', &options.point.to_string());
        }
        2 => return dice.soup(FOREIGN, 4).replace('.', &options.point.to_string()),
        _ => {}
    }
    let (group, separator) = (options.group.unwrap_or(','), options.separator.unwrap_or('_'));
    let (point, usual_mark) = (options.point, dice.pick(&[group, group, separator]));
    for _ in 0..dice.below(6) {
        let len = dice.pick(&[3, 3, 3, 2, 2, 1, 0, 4, 9]);
        text += &digits(dice, len);
        text.push(match dice.below(4) {
            0 => dice
                .pick(&[point, point, group, separator, 'e', 'D', 'q', '-', 'p', '\u{202F}', '\'']),
            _ => usual_mark,
        });
    }
    text + &digits(dice, 3)
}

/// `column`, a text from the function of that name, with the marks of `options`. Most whole parts
/// are rightly grouped.
pub fn with_marks(dice: &mut Dice<'_>, column: &str, options: &Options) -> String {
    let mut text = String::new();
    for piece in column.split_inclusive(|c: char| !c.is_ascii_digit()) {
        let digits = piece.trim_end_matches(|c: char| !c.is_ascii_digit());
        let is_whole_part = !text.ends_with([options.point, 'e', 'E']);
        let (step, is_grouped) =
            (if dice.one_in(40) { dice.below(4) + 1 } else { 3 }, !dice.one_in(8));
        for (at, digit) in digits.char_indices() {
            if is_whole_part && is_grouped && at > 0 && (digits.len() - at) % step == 0 {
                text.extend(options.group);
            }
            text.push(digit);
        }
        text += &piece[digits.len()..].replace('.', &options.point.to_string());
    }
    text
}
