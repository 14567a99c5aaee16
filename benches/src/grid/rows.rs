//! One content, laid out as each entry point takes it.

use std::cell::OnceCell;
use std::ops::Range;
use std::sync::Arc;

use arrow_array::{ArrayRef, StringArray, StringViewArray};

/// The layouts that serve every size.
#[derive(Clone, Copy)]
pub struct Content {
    /// A line for each field.
    pub text: &'static str,
    pub fields: &'static [&'static str],
    /// Where they are in `text`.
    pub spans: &'static [Range<usize>],
    /// The fields end to end, and where they meet.
    pub packed: (&'static str, &'static [i32]),
}

impl Content {
    pub fn new(text: &'static str) -> Self {
        let fields: &[&str] = text.lines().collect::<Vec<_>>().leak();
        let (mut spans, mut offsets) = (Vec::new(), vec![0]);
        for (line_ends, field) in fields.iter().enumerate() {
            let start = offsets[line_ends] as usize;
            spans.push(start + line_ends..start + line_ends + field.len());
            offsets.push((start + field.len()) as i32);
        }
        Self { text, fields, spans: spans.leak(), packed: (fields.concat().leak(), offsets.leak()) }
    }
}

/// A content, cut into the rows that one call each gets.
pub struct Rows {
    pub content: Content,
    pub size: usize,
    lines: OnceCell<String>,
    arrays: [OnceCell<Vec<ArrayRef>>; 2],
}

impl Rows {
    pub fn new(content: Content, size: usize) -> Self {
        Self { content, size, lines: OnceCell::new(), arrays: Default::default() }
    }

    /// The indices of each row's fields.
    pub fn ranges(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let (count, size) = (self.content.fields.len(), self.size);
        (0..count).step_by(size).map(move |first| first..count.min(first + size))
    }

    /// A text in which commas divide each row's fields. They have the spans that they have in the content.
    pub fn lines(&self) -> &str {
        let line = |row: Range<usize>| self.content.fields[row].join(",") + "\n";
        self.lines.get_or_init(|| self.ranges().map(line).collect())
    }

    /// An Arrow array for each row.
    pub fn arrays(&self, as_views: bool) -> &[ArrayRef] {
        let array = |row: Range<usize>| -> ArrayRef {
            let fields = &self.content.fields[row];
            match as_views {
                true => Arc::new(StringViewArray::from_iter_values(fields)),
                false => Arc::new(StringArray::from_iter_values(fields)),
            }
        };
        self.arrays[usize::from(as_views)].get_or_init(|| self.ranges().map(array).collect())
    }
}
