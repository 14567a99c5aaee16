//! Number formats, by rewriting a text into the standard one.

use num_bigint::BigUint;

use crate::float::is_float;

/// The options of a format.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "these are the options of numparse's builder")]
pub struct Options {
    pub point: char,
    pub separator: Option<char>,
    pub group: Option<char>,
    pub unicode_minus: bool,
    pub fortran_exponent: bool,
    pub hex_floats: bool,
    pub radix_prefixes: bool,
    pub non_finite: bool,
    pub fortran_any_exponent: bool,
    pub microsoft_non_finite: bool,
    pub accounting: bool,
    pub currency: Option<&'static str>,
}

/// Marks that stand for one another when they group digits.
const LOOK_ALIKES: [&str; 2] = [" \u{A0}\u{2009}\u{202F}", "'’"];

/// Every way to write what is around a magnitude: what comes before it, what comes after, and the
/// standard sign. `C` is the currency, and `_` any number of spaces.
#[rustfmt::skip]
const SIGNED: &[(&str, &str, &str)] = &[
    ("", "", ""), ("C_", "", ""), ("", "_C", ""),
    ("+", "", "+"), ("+_C_", "", "+"), ("C_+", "", "+"), ("+", "_C", "+"),
    ("-", "", "-"), ("-_C_", "", "-"), ("C_-", "", "-"), ("-", "_C", "-"),
];
#[rustfmt::skip]
const ACCOUNTING: &[(&str, &str, &str)] = &[
    ("(", ")", "-"), ("(_C_", ")", "-"), ("C_(", ")", "-"), ("(", "_C_)", "-"), ("(", ")_C", "-"),
    ("", "-", "-"), ("C_", "-", "-"), ("", "_C_-", "-"), ("", "-_C", "-"),
];

impl Options {
    /// Some way to write `magnitude` with a sign, a currency or parentheses, allowed here or not.
    pub fn surround(&self, dice: &mut crate::Dice<'_>, magnitude: &str) -> String {
        let templates = dice.pick(&[SIGNED, ACCOUNTING]);
        let (before, mut after, _) = dice.pick(templates);
        if dice.one_in(6) {
            after = dice.pick(templates).1;
        }
        let space = dice.pick(&["", " ", "\u{A0}", "  "]);
        let fill = |template: &str| {
            template.replace('_', space).replace('C', self.currency.unwrap_or("$"))
        };
        fill(before) + magnitude + &fill(after)
    }

    /// Whether `c` groups digits.
    pub fn is_group(&self, c: char) -> bool {
        self.group.is_some_and(|group| {
            group == c || LOOK_ALIKES.iter().any(|marks| marks.contains(group) && marks.contains(c))
        })
    }

    /// `text` as a standard float, or a hexadecimal one, if it is a float in this format.
    pub fn standardise(&self, text: &str) -> Option<String> {
        self.with_sign(text, |text| {
            let magnitude =
                self.microsoft(text).map(str::to_owned).or_else(|| self.magnitude(text))?;
            (!magnitude.starts_with(['+', '-']) && is_float(&magnitude, self.hex_floats))
                .then_some(magnitude)
        })
    }

    /// `text` as a standard integer, if it is one with a radix prefix in this format.
    pub fn without_prefix(&self, text: &str) -> Option<String> {
        self.with_sign(text, |text| {
            let (prefix, digits) = text.split_at_checked(2).filter(|_| self.radix_prefixes)?;
            let mut radixes = [("0x", 16), ("0o", 8), ("0b", 2)].into_iter();
            let (_, radix) = radixes.find(|(known, _)| prefix.eq_ignore_ascii_case(known))?;
            let runs: Vec<&str> = digits.split(|c| Some(c) == self.separator).collect();
            let is_sound = |run: &&str| !run.is_empty() && run.chars().all(|c| c.is_digit(radix));
            runs.iter().all(is_sound).then_some(())?;
            Some(BigUint::parse_bytes(runs.concat().as_bytes(), radix)?.to_string())
        })
    }

    /// The standard sign of `text`, and what `rewrite` makes of its magnitude.
    fn with_sign(&self, text: &str, rewrite: impl Fn(&str) -> Option<String>) -> Option<String> {
        let text = if self.unicode_minus { text.replace('−', "-") } else { text.to_owned() };
        let is_space = |c: char| LOOK_ALIKES[0].contains(c);
        let accounting = if self.accounting { ACCOUNTING } else { &[] };
        SIGNED.iter().chain(accounting).find_map(|(before, after, sign)| {
            let whole = &text;
            let text = before.chars().try_fold(&text[..], |text, part| match part {
                '_' => Some(text.trim_start_matches(is_space)),
                'C' => text.strip_prefix(self.currency?),
                _ => text.strip_prefix(part),
            })?;
            let is_abbreviated = whole[..whole.len() - text.len()].ends_with(char::is_alphabetic);
            let text = after.chars().rev().try_fold(text, |text, part| match part {
                '_' => Some(text.trim_end_matches(is_space)),
                'C' => text.strip_suffix(self.currency?),
                _ => text.strip_suffix(part),
            })?;
            if is_abbreviated && text.starts_with('.')
                || after.contains('-') && text.ends_with(self.point)
            {
                return None;
            }
            Some(format!("{sign}{}", rewrite(text)?))
        })
    }

    fn microsoft(&self, text: &str) -> Option<&'static str> {
        let text = self.microsoft_non_finite.then(|| text.to_ascii_lowercase())?;
        if let Some(payload) = text.strip_prefix("nan(").and_then(|rest| rest.strip_suffix(')')) {
            return payload.chars().all(|c| c.is_ascii_alphanumeric() || c == '_').then_some("nan");
        }
        let word = text.strip_prefix(&format!("1{}#", self.point))?;
        let word = match word.split_once("e+0") {
            Some((word, zeros)) => zeros.chars().all(|c| c == '0').then_some(word)?,
            None => word,
        };
        match word.trim_end_matches('0') {
            "inf" => Some("inf"),
            "ind" | "qnan" | "snan" => Some("nan"),
            _ => None,
        }
    }

    fn magnitude(&self, unsigned: &str) -> Option<String> {
        let is_hex = self.hex_floats && unsigned.to_ascii_lowercase().starts_with("0x");
        if !self.non_finite && unsigned.starts_with(['i', 'I', 'n', 'N']) {
            return None;
        }

        let mut out = String::new();
        let whole_len = unsigned.find(|c: char| !c.is_ascii_digit() && !self.is_group(c));
        let (whole, mut rest) = unsigned.split_at(whole_len.unwrap_or(unsigned.len()));
        if whole.contains(|c| self.is_group(c)) {
            let groups: Vec<&str> = whole.split(|c| self.is_group(c)).collect();
            let [first, middle @ .., last] = &groups[..] else { return None };
            let style =
                |size| (1..=size).contains(&first.len()) && middle.iter().all(|g| g.len() == size);
            if first.starts_with('0') || last.len() != 3 || !(style(3) || style(2)) {
                return None;
            }
            out += &groups.concat();
        } else {
            rest = unsigned;
        }

        let chars: Vec<char> = rest.chars().collect();
        let mut radix = if is_hex { 16 } else { 10 };
        for (at, &c) in chars.iter().enumerate() {
            if Some(c) == self.separator {
                let is_digit = |at: usize| chars.get(at).is_some_and(|c| c.is_digit(radix));
                (is_digit(at.checked_sub(1)?) && is_digit(at + 1)).then_some(())?;
                continue;
            }
            let is_fortran = self.fortran_any_exponent && !is_hex;
            if is_fortran
                && matches!(c, '+' | '-')
                && out.contains('.')
                && !out.contains(['e', 'E'])
            {
                out.push('e');
            }
            out.push(match c {
                _ if c == self.point => '.',
                '.' => return None,
                'd' | 'D' if self.fortran_exponent && !is_hex => 'e',
                'd' | 'D' | 'q' | 'Q' if is_fortran => 'e',
                _ => c,
            });
            if matches!(c, 'p' | 'P') {
                radix = 10;
            }
        }
        Some(out)
    }
}
