//! The table's headlines as a chart, with a bar for each kind of processor.

use super::measure::Unit;
use super::table::Page;

const WIDTH: f64 = 860.0;
const LEFT: f64 = 280.0;
const RIGHT: f64 = 60.0;
const TOP: f64 = 84.0;
const BAR: f64 = 12.0;
const ROW: f64 = 4.0 * BAR;

/// The works that are drawn, in order, and what a stranger would call them.
const HEADLINES: [(&str, &str); 11] = [
    ("column f64", "A column of floats"),
    ("column i64", "A column of integers"),
    ("cast Utf8 to Float64", "Arrow's cast, against arrow-cast"),
    ("parse f64", "One float"),
    ("strtod", "strtod"),
    ("fill js", "JavaScript into a list, against oxc"),
    ("tokenize js", "JavaScript in a loop, against oxc"),
    ("tokenize tsx", "TSX in a loop, against oxc"),
    ("js next_token", "One token at a time, against oxc"),
    ("Rust token", "A Rust literal, against rustc_lexer"),
    ("XID_Continue", "Identifier classes, against unicode-ident"),
];

const UNITS: [(Unit, &str); 3] =
    [(Unit::Avx512, "#9cc3ea"), (Unit::Avx2, "#4c9be8"), (Unit::Wasm, "#e8a84c")];

pub fn render(page: &Page<'_>) -> String {
    let all = HEADLINES.iter().flat_map(|(work, _)| UNITS.map(|(unit, _)| page.get(work, unit)));
    let most = all.flatten().map(|ratios| ratios.mean).fold(2.0, f64::max).ceil();
    let x = |ratio: f64| (LEFT + ratio / most * (WIDTH - LEFT - RIGHT)).round();
    let text = |x: f64, y: f64, style: &str, text: &str| {
        format!(r#"<text x="{x}" y="{y}" {style}>{text}</text>"#)
    };
    let bar = |x: f64, y: f64, width: f64, colour: &str| {
        format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{}" fill="{colour}"/>"#, BAR - 1.0)
    };

    let bottom = TOP + ROW * HEADLINES.len() as f64 - BAR;
    let height = bottom + 30.0;
    let title = "Speed, as a multiple of the fastest peer's";
    let key =
        "A bar is the geometric mean. A dot is the worst input, and is red where a peer wins.";
    let mut parts = vec![
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" font-size="13" fill="#222">"##
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        text(12.0, 24.0, r#"font-size="16" font-weight="bold""#, title),
        text(12.0, 44.0, "", key),
    ];
    for ((unit, colour), left) in UNITS.into_iter().zip([LEFT, LEFT + 110.0, LEFT + 200.0]) {
        parts.extend([bar(left, 58.0, 20.0, colour), text(left + 26.0, 68.0, "", unit.heading())]);
    }
    for tick in 0..=most as u32 {
        let (x, colour) = (x(tick.into()), if tick == 1 { "#222" } else { "#ddd" });
        parts.push(format!(
            r#"<line x1="{x}" x2="{x}" y1="{TOP}" y2="{bottom}" stroke="{colour}"/>"#
        ));
        parts.push(text(x, bottom + 18.0, r#"text-anchor="middle""#, &format!("{tick}×")));
    }
    for (row, (work, label)) in HEADLINES.into_iter().enumerate() {
        let top = TOP + ROW * row as f64;
        parts.push(text(LEFT - 10.0, top + 22.0, r#"text-anchor="end""#, label));
        for (place, (unit, colour)) in UNITS.into_iter().enumerate() {
            let Some(ratios) = page.get(work, unit) else { continue };
            let (y, end) = (top + BAR * place as f64, x(ratios.mean));
            let dot = if ratios.worst < 1.0 { "#d62728" } else { "#123c69" };
            parts.extend([
                bar(LEFT, y, end - LEFT, colour),
                format!(
                    r#"<circle cx="{}" cy="{}" r="3" fill="{dot}"/>"#,
                    x(ratios.worst),
                    y + 5.5
                ),
                text(end + 6.0, y + 10.0, r#"font-size="11""#, &format!("{:.1}×", ratios.mean)),
            ]);
        }
    }
    parts.join("\n") + "\n</svg>\n"
}
