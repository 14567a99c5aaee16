//! Says why a field is not a number, by finding the flags under which it would be one.

use numparse::{ErrorKind, Number};

use super::Layout;
use crate::report::{self, Excerpt, Problem, Reporter};

/// A longer field is no slip of format, and is not worth reading many times over.
const LONGEST_GUESSED: usize = 4 << 10;

/// `is_first` says that no number has been read yet.
pub fn explain<T: Number>(
    layout: &Layout,
    kind: ErrorKind,
    excerpt: Excerpt<'_>,
    is_first: bool,
    reporter: &Reporter,
) -> Problem {
    let field = &excerpt.text[excerpt.span.range()];
    if report::undecoded(field).is_some() {
        return reporter.undecodable();
    }
    let mut problem = match kind {
        ErrorKind::Empty => return Problem::new("empty field"),
        ErrorKind::TooLarge | ErrorKind::TooSmall => {
            return Problem::new(kind).with_help("choose a wider --type");
        }
        ErrorKind::MisplacedGroup => {
            Problem::new("digits are not grouped in threes or in the Indian style")
        }
        _ => Problem::new("not a number"),
    };
    if !reporter.shows_next() || field.len() > LONGEST_GUESSED {
        return problem;
    }

    let reads = |layout: &Layout| {
        layout.fields().is_ok_and(|fields| fields.parse::<f64>(field, &mut Vec::new()).is_ok())
    };
    if reads(layout) {
        let name = std::any::type_name::<T>();
        return Problem::new(format!("not a value of type {name}"))
            .with_help("`--type f64` would read it");
    }
    // Of the guesses that work, offer those that change the least. To overrule a delimiter that
    // was given is more of a change than any other.
    let distance = |guess: &Guess| {
        let overrules = layout.delimiter.is_some() && layout.delimiter != guess.layout.delimiter;
        (overrules, guess.flags.len())
    };
    let working: Vec<_> =
        guesses(layout).into_iter().filter(|guess| reads(&guess.layout)).collect();
    let least = working.iter().map(distance).min();
    for Guess { causes, flags, .. } in working.iter().filter(|guess| Some(distance(guess)) == least)
    {
        problem.help.push(format!("for {}, pass `{}`", causes.join(", "), flags.join(" ")));
    }
    match field {
        _ if !problem.help.is_empty() => problem,
        [b'"', b'0'..=b'9' | b'-', ..] => {
            problem.with_help("quotes have no meaning here; save the numbers without them")
        }
        [b'0'..=b'9' | b'-', ..] => problem,
        _ if is_first => problem
            .with_help(format!("if this is a header row, pass `--skip-lines {}`", excerpt.line)),
        _ => problem,
    }
}

/// A layout that differs from the given one, and how.
#[derive(Clone)]
struct Guess {
    layout: Layout,
    causes: Vec<&'static str>,
    flags: Vec<&'static str>,
}

/// A cause, its flag, and what the flag does.
type Change = (&'static str, &'static str, fn(&mut Layout));

/// Every way to make at most one change of each family.
fn guesses(layout: &Layout) -> Vec<Guess> {
    const FAMILIES: [&[Change]; 4] = [
        &[
            ("a decimal comma", "--decimal-point ,", |layout| layout.decimal_point = Some(',')),
            ("a decimal point", "--decimal-point .", |layout| layout.decimal_point = Some('.')),
        ],
        &[
            ("grouped digits", "--group ,", |layout| layout.group = Some(',')),
            ("grouped digits", "--group .", |layout| layout.group = Some('.')),
            ("grouped digits", "--group ' '", |layout| layout.group = Some(' ')),
            ("grouped digits", "--group \"'\"", |layout| layout.group = Some('\'')),
            ("separated digits", "--separator _", |layout| layout.separator = Some('_')),
        ],
        &[
            ("several fields a line", "--delimiter ,", |layout| layout.delimiter = Some(b',')),
            ("several fields a line", "--delimiter ';'", |layout| layout.delimiter = Some(b';')),
            ("several fields a line", "--delimiter tab", |layout| layout.delimiter = Some(b'\t')),
            ("several fields a line", "--delimiter '|'", |layout| layout.delimiter = Some(b'|')),
            ("several fields a line", "--delimiter ' '", |layout| layout.delimiter = Some(b' ')),
        ],
        &[
            ("hex floats", "--hex", |layout| layout.hex = true),
            ("Fortran's exponents", "--fortran", |layout| layout.fortran = true),
        ],
    ];
    let mut guesses = vec![Guess { layout: *layout, causes: Vec::new(), flags: Vec::new() }];
    for family in FAMILIES {
        for base in guesses.clone() {
            for (cause, flag, apply) in family {
                let mut guess = base.clone();
                apply(&mut guess.layout);
                guess.causes.push(cause);
                guess.flags.push(flag);
                guesses.push(guess);
            }
        }
    }
    guesses
}
