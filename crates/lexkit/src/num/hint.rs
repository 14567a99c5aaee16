//! Says why a field is not a number, and what would read it.

use numparse::ErrorKind;

use super::Args;
use super::layout::{MISSING, shell_word};
use super::suggestions::{self, Suggestion};
use super::types::Type;
use crate::report::{Excerpt, Problem, Reporter};

/// A longer field is no slip of format, and is not worth reading many times over.
const LONGEST_GUESSED: usize = 4 << 10;

/// For a field outside a table. `is_first` says that no number has been read yet.
pub fn in_list(
    args: &Args,
    kind: ErrorKind,
    excerpt: Excerpt<'_>,
    is_first: bool,
    reporter: &Reporter,
) -> Problem {
    let (problem, unexplained) =
        explain(args, kind, &excerpt.text[excerpt.span.range()], true, reporter);
    let Some(field) = unexplained else { return problem };
    let line = String::from_utf8_lossy(excerpt.line_within(LONGEST_GUESSED));
    let cells: Vec<&str> =
        line.split([',', ';', '\t', '|']).map(|cell| cell.trim_matches([' ', '"'])).collect();
    let is_name = |cell: &&str| {
        cell.is_empty()
            || cell.starts_with(char::is_alphabetic)
                && !MISSING.contains(cell)
                && cell.parse::<f64>().is_err()
    };
    if MISSING.contains(&field) {
        return problem
            .with_help("this is a missing value in a table; choose a column with `--column`");
    }
    let problem = if is_first && cells.iter().all(is_name) {
        problem.with_help(format!("if this is a header row, pass `--skip-lines {}`", excerpt.line))
    } else {
        problem
    };
    if field.starts_with('"') {
        problem.with_help("quotes have a meaning only in a table; choose a column with `--column`")
    } else if cells.len() > 1
        && !cells.iter().all(|cell| cell.starts_with(|c: char| c.is_ascii_digit()))
    {
        problem.with_help("if this is a table, choose its columns of numbers with `--column`")
    } else {
        problem
    }
}

/// For a table's cell. `may_be_header` says that it is in the first row, and that no header is known.
pub fn in_table(
    args: &Args,
    kind: ErrorKind,
    cell: &[u8],
    may_be_header: bool,
    reporter: &Reporter,
) -> Problem {
    match explain(args, kind, cell, false, reporter) {
        (problem, Some(cell)) if may_be_header && cell.starts_with(char::is_alphabetic) => {
            problem.with_help("if this is a header row, pass `--header`")
        }
        (problem, Some(cell)) if cell.len() <= 16 && !cell.contains(char::is_numeric) => problem
            .with_help(format!(
                "if this means that there is no value, pass `--missing={}`",
                shell_word(cell)
            )),
        (problem, _) => problem,
    }
}

/// The problem, and the field as text if it is to be shown and no flag of the format would read it.
fn explain<'a>(
    args: &Args,
    kind: ErrorKind,
    field: &'a [u8],
    may_split: bool,
    reporter: &Reporter,
) -> (Problem, Option<&'a str>) {
    let Ok(field) = str::from_utf8(field) else { return (reporter.undecodable(), None) };
    let settled = |problem| (problem, None);
    let problem = match kind {
        ErrorKind::Empty => return settled(Problem::new("empty field")),
        ErrorKind::TooLarge | ErrorKind::TooSmall if args.ty.scale().is_some() => {
            return settled(
                Problem::new(format!("out of range for {}", args.ty))
                    .with_help("choose fewer places"),
            );
        }
        ErrorKind::TooLarge | ErrorKind::TooSmall => {
            return settled(Problem::new(kind).with_help("choose a wider --type"));
        }
        ErrorKind::Inexact => {
            let problem = Problem::new(format!("more places than {} has", args.ty));
            return settled(
                problem.with_help("choose more places, or allow rounding with `--round`"),
            );
        }
        ErrorKind::MisplacedGroup => {
            Problem::new("digits are not grouped in threes or in the Indian style")
        }
        _ => Problem::new("not a number"),
    };
    if !reporter.shows_next() || field.len() > LONGEST_GUESSED {
        return settled(problem);
    }

    if field.contains(|c: char| c.is_numeric() && !c.is_ascii()) {
        return settled(problem.with_help("only the ASCII digits are read"));
    }

    let layout = &args.layout;
    if suggestions::read(layout, Type::F64, field, may_split).is_some() {
        let (holding, _) = suggestions::holding(layout, field, may_split);
        let mut problem = Problem::new(format!("not a value of type {}", args.ty))
            .with_help(format!("`--type {holding}` would read it"));
        // `1.500` may be a thousand and a half, and not the float that it looks like.
        let is_one = |suggestion: &&Suggestion| suggestion.is_one_number();
        problem.help.extend(
            suggestions::find(layout, args.ty, field, may_split)
                .iter()
                .filter(is_one)
                .map(Suggestion::help),
        );
        return settled(problem);
    }
    // Suggestions as this type, and those that need a float too: `1,5` is not two integers for sure.
    let mut help: Vec<String> = Vec::new();
    let own = suggestions::find(layout, args.ty, field, may_split);
    for suggestion in suggestions::find(layout, Type::F64, field, may_split) {
        let same = own.iter().find(|own| own.has_flags_of(&suggestion));
        help.push(
            same.map_or_else(|| suggestion.with_type(field, may_split).help(), Suggestion::help),
        );
    }
    let unexplained = help.is_empty().then_some(field);
    (Problem { help, ..problem }, unexplained)
}
