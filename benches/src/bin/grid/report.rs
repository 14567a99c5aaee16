//! Writing the grid's figures into the docs.

use std::io;
use std::path::Path;

/// The mean in which twice as fast and half as fast cancel.
pub fn geometric_mean(ratios: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) =
        ratios.fold((0.0, 0.0), |(sum, count), ratio| (sum + ratio.ln(), count + 1.0));
    f64::exp(sum / count)
}

/// Puts `table` in place of what is between `<!-- marker -->` and `<!-- /marker -->` in `page`.
pub fn insert(page: &Path, marker: &str, table: &str) -> io::Result<()> {
    let (start, end) = (format!("<!-- {marker} -->\n"), format!("<!-- /{marker} -->"));
    let text = std::fs::read_to_string(page)?;
    let parts = text.split_once(&start).zip(text.split_once(&end));
    let ((before, _), (_, after)) =
        parts.ok_or_else(|| io::Error::other(format!("{} lacks {end}", page.display())))?;
    std::fs::write(page, format!("{before}{start}{table}{end}{after}"))
}
