//! The results as a heat map that fits a screen. It has a row for each content, and a column for each
//! type and entry point. A square stands for all the sizes and kernels there.

use std::collections::BTreeMap;

use crate::report::geometric_mean;
use crate::{Outcome, distinct};

const LEFT: usize = 130;
const TOP: usize = 150;
const SIDE: usize = 12;

/// Each colour's least ratio, and its name.
const COLOURS: [(f64, &str, &str); 5] = [
    (0.0, "#f4a582", "under 1"),
    (1.0, "#d1e5f0", "1 to 1.5"),
    (1.5, "#92c5de", "1.5 to 2"),
    (2.0, "#4393c3", "2 to 4"),
    (4.0, "#2166ac", "over 4"),
];

fn text(x: usize, y: usize, style: &str, text: &str) -> String {
    format!(r#"<text x="{x}" y="{y}"{style}>{text}</text>"#)
}

pub fn render(outcomes: &[Outcome]) -> String {
    const BOLD: &str = r#" font-weight="bold""#;
    let contents = distinct(outcomes.iter().map(|cell| cell.place.content));
    let types = distinct(outcomes.iter().map(|cell| cell.place.number));
    let panel = |number| types.iter().position(|&known| known == number).unwrap();
    let column = |cell: &Outcome| (panel(cell.place.number), cell.place.entry);
    let mut columns = distinct(outcomes.iter().map(column));
    columns.sort_by_key(|&(panel, _)| panel);
    // A gap divides the types.
    let x = |at: usize| LEFT + SIDE * (at + columns[at].0);

    let title = "numparse's speed, as a multiple of the best plain loop's";
    let key = "A square is the geometric mean of every size and kernel. A dot says that one of them is below the floor.";
    let mut parts =
        vec![text(12, 22, &format!(r#" font-size="14"{BOLD}"#), title), text(12, 38, "", key)];
    let (mut squares, mut dots) = (COLOURS.map(|_| String::new()), String::new());
    for (at, (_, _, name)) in COLOURS.iter().enumerate() {
        squares[at] += &format!("M{} 52h{SIDE}", 12 + 80 * at);
        parts.push(text(28 + 80 * at, 55, "", name));
    }
    for (row, name) in contents.iter().enumerate() {
        parts.push(text(LEFT - 6, TOP + SIDE * row + 3, r#" text-anchor="end""#, name));
    }
    for (at, &(panel, entry)) in columns.iter().enumerate() {
        let is_first = at == 0 || columns[at - 1].0 != panel;
        let is_alone = is_first && columns.get(at + 1).is_none_or(|next| next.0 != panel);
        if is_first && !is_alone {
            parts.push(text(x(at), 76, BOLD, types[panel]));
        }
        let name = if is_alone { format!("{entry}, {}", types[panel]) } else { entry.to_owned() };
        let (x, y) = (x(at) + 9, TOP - 9);
        parts.push(format!(r#"<text transform="translate({x} {y}) rotate(-90)">{name}</text>"#));
    }

    let mut places: BTreeMap<_, Vec<&Outcome>> = BTreeMap::new();
    for cell in outcomes {
        let at = columns.iter().position(|&known| known == column(cell)).unwrap();
        let row = contents.iter().position(|&name| name == cell.place.content).unwrap();
        places.entry((x(at), TOP + SIDE * row)).or_default().push(cell);
    }
    for ((x, y), cells) in places {
        let mean = geometric_mean(cells.iter().map(|cell| cell.ratio()));
        let colour = COLOURS.iter().rposition(|&(least, ..)| mean >= least).unwrap_or(0);
        squares[colour] += &format!("M{x} {y}h{}", SIDE - 1);
        if cells.iter().any(|cell| cell.is_below_floor()) {
            dots += &format!("M{} {y}h3", x + 4);
        }
    }
    let path = |colour: &str, width: usize, strokes: &str| {
        format!(r#"<path stroke="{colour}" stroke-width="{width}" d="{strokes}"/>"#)
    };
    parts.extend(squares.iter().zip(COLOURS).map(|(all, (_, hue, _))| path(hue, SIDE - 1, all)));
    parts.push(path("#b2182b", 3, &dots));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" font-family=\"sans-serif\" font-size=\"9.5\" fill=\"#222\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}\n</svg>\n",
        x(columns.len() - 1) + 2 * SIDE,
        TOP + SIDE * contents.len(),
        parts.join("\n")
    )
}
