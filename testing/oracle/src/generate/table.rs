//! Tables that are written from known values, with the flags that say how their numbers are written.

use crate::Dice;

/// A file, a call of `lexkit`, and the only output that may come without a word.
#[derive(Debug)]
pub struct Table {
    /// The file.
    pub text: String,
    /// The arguments.
    pub arguments: Vec<String>,
    values: String,
    /// Whether it is so plain that it must be read, and without a word.
    is_ordinary: bool,
}

impl Table {
    /// Panics if the command guessed wrong in silence, or balked at an ordinary table.
    pub fn check(&self, status: u8, results: &str, diagnostics: &str) {
        let is_silent = status == 0 && diagnostics.is_empty();
        let is_right = if is_silent { results == self.values } else { !self.is_ordinary };
        assert!(is_right, "{self:?}\ngave status {status} and\n{results}{diagnostics}");
    }
}

const NAMES: [&str; 4] = ["id", "v", "Rain", "note"];
const ODD_NAMES: [&str; 4] = ["price, net", "a;b", "x|y", "2020"];
const WORDS: [&str; 6] = ["tea", "a, b", "x;y", "p|q", "12 kg", "2024-01-02"];
const ODD_WORDS: [&str; 7] = ["\"Big", "a,5", "5\" nail", "12\"", "v", "1,5", "two\nlines"];

/// What the cells of a column are.
#[derive(Clone, Copy)]
enum Holds {
    Numbers,
    /// These are not numbers, but have a number's marks.
    Percentages,
    Words,
    /// Most cells are empty, as in a last column of remarks.
    FewWords,
}

/// How one program writes its tables.
struct Dialect {
    /// A space stands for runs of blanks.
    delimiter: char,
    point: char,
    group: Option<char>,
    /// What follows each delimiter.
    gap: &'static str,
    quotes_all: bool,
    /// Whether a cell that holds a quote is left as it is.
    leaves_quotes: bool,
}

impl Dialect {
    /// A cell, and what should be printed for it.
    fn number(&self, dice: &mut Dice<'_>) -> (String, String) {
        if dice.one_in(10) {
            return ("NA".to_owned(), String::new());
        }
        let (thousands, units) = (dice.pick(&[0, 0, 1, 12]), dice.within(1..=999));
        let (sign, fraction) = (dice.pick(&["", "", "-"]), dice.pick(&["", ".5", ".25", ".125"]));
        let plain = (1000 * thousands + units).to_string();
        let whole = match self.group {
            Some(mark) if thousands > 0 => format!("{thousands}{mark}{units:03}"),
            _ => plain.clone(),
        };
        let written = fraction.replace('.', &self.point.to_string());
        (format!("{sign}{whole}{written}"), format!("{sign}{plain}{fraction}"))
    }

    /// A table of one column `has_delimiter` nowhere, so its cells need no quotes for one.
    fn row(&self, cells: &[String], has_delimiter: bool) -> String {
        let write = |cell: &String| {
            let needs_quotes = has_delimiter && cell.contains(self.delimiter)
                || cell.contains('\n')
                || cell.contains('"') && !self.leaves_quotes;
            match self.quotes_all || needs_quotes {
                true => format!("\"{}\"", cell.replace('"', "\"\"")),
                false => cell.clone(),
            }
        };
        cells.iter().map(write).collect::<Vec<_>>().join(&format!("{}{}", self.delimiter, self.gap))
    }
}

/// Any table. Half of them are ordinary: they have a header, and nothing is wrong with them.
pub fn any(dice: &mut Dice<'_>) -> Table {
    let is_odd = dice.one_in(2);
    let odd = |dice: &mut Dice<'_>, odds| is_odd && dice.one_in(odds);
    let (point, group) = dice.pick(&[('.', None), (',', None), ('.', Some(',')), (',', Some('.'))]);
    let (delimiter, gap) = (dice.pick(&[',', ';', '\t', '|', ' ']), dice.pick(&["", "", " "]));
    let (quotes_all, leaves_quotes) = (dice.one_in(6), odd(dice, 2));
    let dialect = Dialect { delimiter, point, group, gap, quotes_all, leaves_quotes };
    let width = 1 + dice.below(NAMES.len());
    let (chosen, has_header) = (dice.below(width), !odd(dice, 2));

    let mut flags = vec![format!("--decimal-point={point}")];
    flags.extend(group.map(|mark| format!("--group={mark}")));
    // Blanks are never taken for the delimiter unasked, but they can make a comma doubtful.
    if delimiter == ' ' && !((point == ',' || group == Some(',')) && odd(dice, 2)) {
        flags.push("--delimiter=whitespace".to_owned());
    }

    let mut lines = Vec::new();
    let name = |at: usize| if odd(dice, 3) { ODD_NAMES[at] } else { NAMES[at] }.to_owned();
    let names: Vec<String> = (0..width).map(name).collect();
    if has_header && !odd(dice, 3) {
        let name = &names[chosen];
        flags.push(format!(
            "--column={}",
            if dice.one_in(4) { name.to_lowercase() } else { name.clone() }
        ));
        flags.extend((name == "2020").then(|| "--header".to_owned()));
        for _ in 0..dice.below(3) {
            let own = if width > 1 { name } else { "Report" };
            let mut title = vec![dice.pick(&["Report", "Sales, by day; net", "", own]).to_owned()];
            title.resize(dice.pick(&[1, width]), String::new());
            lines.push(dialect.row(&title, true));
        }
    } else {
        flags.push(format!("--column={}", chosen + 1));
        flags.extend(has_header.then(|| "--header".to_owned()));
    }
    if has_header {
        let numpy = if !quotes_all && dice.one_in(4) { "# " } else { "" };
        let is_named = !flags.contains(&"--header".to_owned());
        lines.push(
            if is_named || delimiter == ' ' { numpy } else { "" }.to_owned()
                + &dialect.row(&names, width > 1),
        );
    }

    let (count, mut values) = (1 + dice.below(6), String::new());
    let mut holds: Vec<Holds> = (0..width)
        .map(|at| match at == chosen {
            true if odd(dice, 4) => Holds::Percentages,
            true => Holds::Numbers,
            false => dice.pick(&[
                Holds::Numbers,
                Holds::Numbers,
                Holds::Percentages,
                Holds::Words,
                Holds::Words,
            ]),
        })
        .collect();
    if chosen + 1 < width && delimiter != ' ' && dice.one_in(3) {
        holds[width - 1] = Holds::FewWords;
    }
    // With `"Big` and `12"` in every row, or beside a cell too many, it would be another sound table.
    let with_quotes = dice.below(count + 1);
    let ragged =
        (count > 2 && width > 1 && !leaves_quotes && odd(dice, 2)).then(|| dice.below(count));
    for row in 0..count {
        let mut cells = Vec::new();
        for (at, &holds) in holds.iter().enumerate() {
            let may_open = row == with_quotes && (count > 2 || has_header) || !leaves_quotes;
            let words = if odd(dice, 3) {
                &ODD_WORDS[usize::from(!may_open)..ODD_WORDS.len() - usize::from(leaves_quotes)]
            } else {
                &WORDS
            };
            let (number, value) = dialect.number(dice);
            let (cell, value) = match holds {
                Holds::Numbers => (number, value),
                Holds::Percentages => (number + "%", "an error".to_owned()),
                Holds::FewWords if !dice.one_in(3) => Default::default(),
                Holds::Words | Holds::FewWords => (dice.pick(words).to_owned(), String::new()),
            };
            cells.push(cell);
            if at == chosen {
                values += &(value + "\n");
            }
        }
        let other = (chosen + 1 + dice.below(width)) % width;
        match dice.below(4) {
            _ if ragged != Some(row) => {}
            0 if other != chosen => cells[other].clear(),
            1 => cells.truncate(chosen + 1),
            // The number has lost its quotes.
            2 => {
                let pieces: Vec<_> = cells[chosen].split(delimiter).map(str::to_owned).collect();
                cells.splice(chosen..=chosen, pieces);
            }
            _ => cells.push("x".to_owned()),
        }
        lines.push(dialect.row(&cells, width > 1));
    }
    // As after `sort`, the header is somewhere among the rows. Only a name can find it there, and
    // only if no row has that name too.
    let first_row = lines.len() - count;
    let is_named = has_header && !flags.contains(&"--header".to_owned());
    let is_sound =
        ragged.is_none() && !leaves_quotes && !matches!(holds[chosen], Holds::Percentages);
    if is_named && is_sound && !ODD_WORDS.contains(&&*names[chosen]) && odd(dice, 3) {
        lines[first_row - 1..=first_row + dice.below(count)].rotate_left(1);
    }
    let end = dice.pick(&["\n", "\r\n"]);
    let arguments = ["num".to_owned()].into_iter().chain(flags).collect();
    Table { text: lines.join(end) + dice.pick(&[end, ""]), arguments, values, is_ordinary: !is_odd }
}
