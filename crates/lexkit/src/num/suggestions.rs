//! Suggestions: the ways in which other flags would read a field that is not a number.

use numparse::Number;

use super::layout::{Delimiter, Layout, shell_word};
use super::types::{MOST_PLACES, Type, Work};
use crate::print::Print;

/// Flags that read the field, what they are for, and what they make of it.
#[derive(Clone)]
pub struct Suggestion {
    layout: Layout,
    causes: Vec<&'static str>,
    flags: Vec<String>,
    values: Vec<String>,
}

impl Suggestion {
    pub fn is_one_number(&self) -> bool {
        self.values.len() == 1
    }

    pub fn has_flags_of(&self, other: &Self) -> bool {
        self.flags == other.flags
    }

    /// This suggestion, as the type that [`holding`] finds.
    pub fn with_type(self, field: &str, may_split: bool) -> Self {
        let (ty, values) = holding(&self.layout, field, may_split);
        Self { flags: [self.flags, vec![format!("--type {ty}")]].concat(), values, ..self }
    }

    pub fn help(&self) -> String {
        const SHOWN: usize = 6;
        let mut values: Vec<&str> = self.values.iter().take(SHOWN).map(String::as_str).collect();
        let more = format!("{} more", self.values.len() - values.len());
        values.extend((self.values.len() > SHOWN).then_some(&*more));
        format!(
            "for {}, pass `{}`, which reads it as {}",
            listed(&self.causes),
            self.flags.join(" "),
            listed(&values)
        )
    }
}

/// As in "a, b and c".
fn listed(items: &[&str]) -> String {
    match items {
        [earlier @ .., last] if !earlier.is_empty() => format!("{} and {last}", earlier.join(", ")),
        _ => items.concat(),
    }
}

/// One flag that might be missing.
#[derive(Clone)]
enum Change {
    Group(char),
    Separator,
    Point(char),
    Currency(String),
    Accounting,
    Hex,
    Fortran,
    Microsoft,
    Delimiter(Delimiter),
}

impl Change {
    /// Makes the change, and returns its cause and its flag.
    fn apply(&self, layout: &mut Layout) -> (&'static str, String) {
        let flag = |name: &str, value: &dyn ToString| {
            format!("--{name} {}", shell_word(&value.to_string()))
        };
        match *self {
            Self::Group(mark) => ("grouped digits", flag("group", layout.group.insert(mark))),
            Self::Separator => {
                ("separated digits", flag("separator", layout.separator.insert('_')))
            }
            Self::Point(mark) => {
                let cause = if mark == ',' { "a decimal comma" } else { "a decimal point" };
                (cause, flag("decimal-point", layout.decimal_point.insert(mark)))
            }
            Self::Currency(ref sign) => {
                let cause = if sign == "%" { "a percentage" } else { "a currency" };
                (cause, flag("currency", layout.currency.insert(sign.clone())))
            }
            Self::Accounting => {
                switch(&mut layout.accounting, "accounting's negatives", "--accounting")
            }
            Self::Hex => switch(&mut layout.hex, "hex floats", "--hex"),
            Self::Fortran => switch(&mut layout.fortran, "Fortran's exponents", "--fortran"),
            Self::Microsoft => {
                switch(&mut layout.microsoft, "what Microsoft's printf writes", "--microsoft")
            }
            Self::Delimiter(delimiter) => {
                ("several fields a line", layout.delimiter.insert(delimiter).flag())
            }
        }
    }
}

fn switch(option: &mut bool, cause: &'static str, flag: &str) -> (&'static str, String) {
    *option = true;
    (cause, flag.to_owned())
}

/// The changes that could matter to `field`, in families of which a suggestion takes at most one each.
fn families(field: &str, may_split: bool) -> [Vec<Change>; 6] {
    let marks = |marks: &[(&str, Change)]| {
        let is_there =
            |(characters, _): &&(&str, Change)| field.contains(|c| characters.contains(c));
        marks.iter().filter(is_there).map(|(_, change)| change.clone()).collect()
    };
    let byte = |byte| Change::Delimiter(Delimiter::Byte(byte));
    let delimiters = [
        (",", byte(b',')),
        (";", byte(b';')),
        ("\t", byte(b'\t')),
        ("|", byte(b'|')),
        (" ", Change::Delimiter(Delimiter::Whitespace)),
    ];
    [
        // `1,234` is more often a thousand than a fraction, so groups are tried first.
        marks(&[
            (",", Change::Group(',')),
            (".", Change::Group('.')),
            (" \u{A0}\u{2009}\u{202F}", Change::Group(' ')),
            ("'’", Change::Group('\'')),
            ("_", Change::Separator),
        ]),
        marks(&[(",.", Change::Point(',')), (",.", Change::Point('.'))]),
        currency(field).map(Change::Currency).into_iter().collect(),
        marks(&[("(-−", Change::Accounting)]),
        marks(&[("xX", Change::Hex), ("dDqQ+-", Change::Fortran), ("#(", Change::Microsoft)]),
        marks(if may_split { &delimiters } else { &[] }),
    ]
}

/// The currency in `field`. A percent sign is read as one, and leaves a value in percent. A unit such as `k`
/// is none, since to drop it would change the value.
fn currency(field: &str) -> Option<String> {
    const NAMES: [&str; 16] = [
        "AUD", "BRL", "CAD", "CHF", "CNY", "DKK", "EUR", "GBP", "INR", "JPY", "NOK", "SEK", "USD",
        "Kč", "kr", "zł",
    ];
    let is_symbol = |c: char| matches!(c, '$' | '%' | '£'..='¥' | '฿' | '\u{20A0}'..='\u{20C0}');
    let mut words = field.split(|c: char| !c.is_alphabetic() && !is_symbol(c));
    // As in `$`, `R$` and `US$`, but not `$k`.
    let word = words.find(|word| word.ends_with(is_symbol) || NAMES.contains(word))?;
    // The stop in `kr.500` belongs to the name.
    let abbreviation = format!("{word}.");
    Some(if NAMES.contains(&word) && field.contains(&abbreviation) {
        abbreviation
    } else {
        word.to_owned()
    })
}

/// Every different result that other flags give, each with the fewest flags, and the likeliest first.
/// Unless `may_split`, the field stays one number.
pub fn find(layout: &Layout, ty: Type, field: &str, may_split: bool) -> Vec<Suggestion> {
    let mut all = vec![Suggestion {
        layout: layout.clone(),
        causes: Vec::new(),
        flags: Vec::new(),
        values: Vec::new(),
    }];
    for family in families(field, may_split) {
        for base in all.clone() {
            for change in &family {
                let mut suggestion = base.clone();
                let (cause, flag) = change.apply(&mut suggestion.layout);
                suggestion.causes.push(cause);
                suggestion.flags.push(flag);
                all.push(suggestion);
            }
        }
    }
    for suggestion in &mut all {
        suggestion.values = read(&suggestion.layout, ty, field, may_split).unwrap_or_default();
    }
    all.retain(|suggestion| !suggestion.values.is_empty() && !suggestion.flags.is_empty());
    // A field is more likely one number than several.
    all.sort_by_key(|suggestion| (suggestion.values.len() > 1, suggestion.flags.len()));
    let mut seen = std::collections::HashSet::new();
    all.retain(|suggestion| seen.insert(suggestion.values.clone()));
    all
}

/// The values that `layout` makes of `field`, as they would be printed.
pub fn read(layout: &Layout, ty: Type, field: &str, may_split: bool) -> Option<Vec<String>> {
    ty.run(Read { layout, ty, field, may_split })
}

/// A type that keeps every digit of `field`, which is an f64, and the values as that type.
pub fn holding(layout: &Layout, field: &str, may_split: bool) -> (Type, Vec<String>) {
    let exactly = Layout { round: None, ..layout.clone() };
    let decimal = |places| {
        Some((Type::Decimal(places), read(&exactly, Type::Decimal(places), field, may_split)?))
    };
    let is_long = |value: &String| {
        value.trim_start_matches(['-', '0', '.']).matches(char::is_numeric).count()
            > f64::DIGITS as usize
    };
    match (0..=MOST_PLACES).find_map(decimal) {
        Some((ty, values)) if ty == Type::Decimal(0) || values.iter().any(is_long) => (ty, values),
        _ => (Type::F64, read(layout, Type::F64, field, may_split).unwrap_or_default()),
    }
}

struct Read<'a> {
    layout: &'a Layout,
    ty: Type,
    field: &'a str,
    may_split: bool,
}

impl Work for Read<'_> {
    type Output = Option<Vec<String>>;

    fn on_number<T: Number + Print>(self) -> Self::Output {
        let Self { layout, ty, field, may_split } = self;
        let (format, mut values) = (layout.builder(ty.scale()).build().ok()?, Vec::<T>::new());
        if may_split {
            layout.fields(format).ok()?.parse(field, &mut values).ok()?;
        } else {
            values.push(super::parse(&format, field.as_bytes()).ok()?);
        }
        let show = |value| {
            let mut text = String::new();
            ty.show(value, &mut text);
            text
        };
        Some(values.into_iter().map(show).collect())
    }
}
