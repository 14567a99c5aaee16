//! The results as a heat map. Each type has a panel, with a row for each content, and a column for
//! each entry point, kernel and size.

use crate::{Outcome, distinct};

const LEFT: usize = 130;
const TOP: usize = 64;
const SIDE: usize = 9;
/// Above each panel, for its name and those of its columns.
const HEAD: usize = 62;

/// Each colour's least ratio, and its name. The first is for the cells below the floor.
const COLOURS: [(f64, &str, &str); 6] = [
    (0.0, "#b2182b", "below the floor"),
    (0.0, "#f4a582", "under 1"),
    (1.0, "#d1e5f0", "1 to 1.5"),
    (1.5, "#92c5de", "1.5 to 2"),
    (2.0, "#4393c3", "2 to 4"),
    (4.0, "#2166ac", "over 4"),
];

fn colour(cell: &Outcome) -> usize {
    let reached = COLOURS.iter().rposition(|&(least, ..)| cell.ratio() >= least);
    reached.filter(|_| !cell.is_below_floor()).unwrap_or(0)
}

fn text(x: usize, y: usize, style: &str, text: &str) -> String {
    format!(r#"<text x="{x}" y="{y}"{style}>{text}</text>"#)
}

pub fn render(outcomes: &[Outcome]) -> String {
    const TITLE: &str = r#" font-size="14" font-weight="bold""#;
    let contents = distinct(outcomes.iter().map(|cell| cell.place.content));
    let column = |cell: &Outcome| (cell.place.entry, cell.kernel, cell.place.size);
    let mut columns = distinct(outcomes.iter().map(column));
    let groups = distinct(columns.iter().map(|&(entry, kernel, _)| (entry, kernel)));
    let group = |entry, kernel| groups.iter().position(|&group| group == (entry, kernel)).unwrap();
    columns.sort_by_key(|&(entry, kernel, size)| (group(entry, kernel), size));
    // A gap divides the groups.
    let x = |at: usize| LEFT + SIDE * at + SIDE / 2 * group(columns[at].0, columns[at].1);

    let mut parts =
        vec![text(12, 22, TITLE, "numparse's speed, as a multiple of the best plain loop's")];
    let sizes = format!("Each group of columns has the sizes {:?}.", benches::grid::SIZES);
    parts.push(text(12, 56, "", &sizes));
    let mut strokes = COLOURS.map(|_| String::new());
    for (at, (_, _, name)) in COLOURS.iter().enumerate() {
        strokes[at] += &format!("M{} 37h{SIDE}", 12 + 100 * at);
        parts.push(text(26 + 100 * at, 40, "", name));
    }

    // A type that has only one cell for each content is a column beside the first panel.
    let types = distinct(outcomes.iter().map(|cell| cell.place.number));
    let of = |number| outcomes.iter().filter(move |cell| cell.place.number == number);
    let (panels, lone): (Vec<_>, Vec<_>) =
        types.into_iter().partition(|&number| of(number).count() > contents.len());
    let top = |panel: usize| TOP + HEAD + panel * (HEAD + SIDE * contents.len());
    let mut draw = |x: usize, panel: usize, cell: &Outcome| {
        let row = contents.iter().position(|&name| name == cell.place.content).unwrap();
        strokes[colour(cell)] += &format!("M{x} {}h{}", top(panel) + SIDE * row, SIDE - 1);
    };
    let upright = |x: usize, y: usize, name: &str| {
        format!(r#"<text transform="translate({} {}) rotate(-90)">{name}</text>"#, x + 7, y - 7)
    };
    for (panel, &number) in panels.iter().enumerate() {
        let y = top(panel);
        parts.push(text(12, y - 14, TITLE, number));
        for (row, name) in contents.iter().enumerate() {
            parts.push(text(LEFT - 6, y + SIDE * row + 3, r#" text-anchor="end""#, name));
        }
        for (at, &(entry, kernel, size)) in columns.iter().enumerate() {
            if size.is_none() {
                parts.push(upright(x(at), y, entry));
            } else if size == Some(benches::grid::SIZES[0]) {
                parts.extend([text(x(at), y - 20, "", entry), text(x(at), y - 9, "", kernel)]);
            }
        }
        for cell in of(number) {
            draw(x(columns.iter().position(|&known| known == column(cell)).unwrap()), panel, cell);
        }
    }
    let mut right = x(columns.len() - 1) + 2 * SIDE;
    for number in lone {
        parts.push(upright(right, top(0), number));
        of(number).for_each(|cell| draw(right, 0, cell));
        right += SIDE + SIDE / 2;
    }

    for (stroke, (_, colour, _)) in strokes.iter().zip(COLOURS) {
        parts
            .push(format!(r#"<path stroke="{colour}" stroke-width="{}" d="{stroke}"/>"#, SIDE - 1));
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{right}\" height=\"{}\" font-family=\"sans-serif\" font-size=\"8.5\" fill=\"#222\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}\n</svg>\n",
        top(panels.len()) - HEAD + SIDE,
        parts.join("\n")
    )
}
