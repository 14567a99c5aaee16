//! Number formats, by rewriting a text into the standard one.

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
    pub non_finite: bool,
}

/// Marks that stand for one another when they group digits.
const LOOK_ALIKES: [&str; 2] = [" \u{A0}\u{2009}\u{202F}", "'’"];

impl Options {
    /// Whether `c` groups digits.
    pub fn is_group(&self, c: char) -> bool {
        self.group.is_some_and(|group| {
            group == c || LOOK_ALIKES.iter().any(|marks| marks.contains(group) && marks.contains(c))
        })
    }

    /// `text` with standard marks and no separators, unless one is misplaced. The result still has
    /// to be checked as a standard number.
    pub fn standardise(&self, text: &str) -> Option<String> {
        let text = if self.unicode_minus { text.replace('−', "-") } else { text.to_owned() };
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
        let is_hex = self.hex_floats && unsigned.to_ascii_lowercase().starts_with("0x");
        if !self.non_finite && unsigned.starts_with(['i', 'I', 'n', 'N']) {
            return None;
        }

        let mut out = text[..text.len() - unsigned.len()].to_owned();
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
            out.push(match c {
                _ if c == self.point => '.',
                '.' => return None,
                'd' | 'D' if self.fortran_exponent && !is_hex => 'e',
                _ => c,
            });
            if matches!(c, 'p' | 'P') {
                radix = 10;
            }
        }
        Some(out)
    }
}
