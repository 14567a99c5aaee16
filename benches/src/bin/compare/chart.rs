//! The results as a chart: a bar for each work's geometric mean, and a dot for each of its inputs.

use crate::{Row, geometric_mean};

const WIDTH: f64 = 720.0;
const LEFT: f64 = 150.0;
const RIGHT: f64 = 70.0;
const TOP: f64 = 62.0;
const ROW: f64 = 26.0;

pub fn render(works: &[&[Row]]) -> String {
    let most = works.iter().copied().flatten().map(Row::ratio).fold(2.0, f64::max).ceil();
    let x = |ratio: f64| (LEFT + ratio / most * (WIDTH - LEFT - RIGHT)).round();
    let bottom = TOP + ROW * works.len() as f64;
    let text = |x: f64, y: f64, anchor: &str, text: &str| {
        format!(r#"<text x="{x}" y="{y}" text-anchor="{anchor}">{text}</text>"#)
    };

    let height = bottom + 30.0;
    let mut parts = vec![
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" font-size="13" fill="#222">"##
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        r#"<text x="12" y="24" font-size="16" font-weight="bold">Speed, as a multiple of the best peer's</text>"#.to_owned(),
        text(12.0, 44.0, "start", "A bar is the geometric mean. A dot is one input, and is red where a peer wins."),
    ];
    for tick in 0..=most as u32 {
        let (x, colour) = (x(tick.into()), if tick == 1 { "#222" } else { "#ddd" });
        parts.push(format!(
            r#"<line x1="{x}" x2="{x}" y1="{TOP}" y2="{bottom}" stroke="{colour}"/>"#
        ));
        parts.push(text(x, bottom + 18.0, "middle", &format!("{tick}×")));
    }
    for (index, rows) in works.iter().enumerate() {
        let (y, mean) = (TOP + ROW * (index as f64 + 0.5), geometric_mean(rows));
        let (top, width) = (y - 8.0, x(mean) - LEFT);
        parts.push(format!(r##"<rect x="{LEFT}" y="{top}" width="{width}" height="16" fill="#4c9be8" opacity="0.6"/>"##));
        parts.push(text(LEFT - 10.0, y + 4.0, "end", rows[0].work));
        parts.push(text(WIDTH - 12.0, y + 4.0, "end", &format!("{mean:.2}×")));
        for row in *rows {
            let (x, colour) =
                (x(row.ratio()), if row.ratio() < 1.0 { "#d62728" } else { "#123c69" });
            let title = format!("<title>{}: {:.2}×</title>", row.input, row.ratio());
            parts.push(format!(
                r#"<circle cx="{x}" cy="{y}" r="3" fill="{colour}">{title}</circle>"#
            ));
        }
    }
    parts.join("\n") + "\n</svg>\n"
}
