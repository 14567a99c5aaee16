//! A text's imports, exports and errors, as one array of numbers. `package/src/module.js` reads it.
//!
//! A list is its length and then its items, and a text is a list of UTF-16 units.

use alloc::vec::Vec;

use lexer_es4::{Export, Import, ImportKind, Module, Options, Phase, Span};

use crate::errors::Messages;
use crate::offsets::Offsets;

/// `text` has so many UTF-16 `units`, which the offsets count.
pub(crate) fn records(text: &str, units: usize, options: Options) -> Vec<u32> {
    let module = Module::scan(text, options);
    let mut writer = Writer { words: Vec::new(), offsets: Offsets::new(text.as_bytes(), units) };
    writer.list(&module.imports, Writer::import);
    writer.list(&module.exports, Writer::export);

    let mut messages = Messages::default();
    let errors: Vec<_> =
        module.errors.iter().map(|&error| (messages.line_of(error), error.span())).collect();
    writer.text(messages.text().encode_utf16());
    writer.list(&errors, |writer, &(line, span)| {
        writer.word(line.into());
        writer.span(Span::new(span.start as u32, span.end as u32));
    });
    writer.words
}

struct Writer<'a> {
    words: Vec<u32>,
    offsets: Option<Offsets<'a>>,
}

impl Writer<'_> {
    fn import(&mut self, import: &Import<'_>) {
        self.word(match import.kind {
            ImportKind::DynamicImport => 1,
            ImportKind::Require => 2,
            _ => 0,
        });
        self.word(import.specifier.is_some().into());
        self.span(import.span);
        self.span(import.statement);
        self.word(import.type_only.into());
        self.word(import.phase.map_or(0, |phase| if phase == Phase::Defer { 1 } else { 2 }));
        self.list(&import.attributes, |writer, (key, value)| {
            writer.text(key.code_units());
            writer.text(value.code_units());
        });
    }

    fn export(&mut self, export: &Export<'_>) {
        self.span(export.span);
        self.span(export.statement);
        self.word(export.type_only.into());
    }

    fn list<T>(&mut self, items: &[T], write: impl Fn(&mut Self, &T)) {
        self.word(items.len() as u32);
        items.iter().for_each(|item| write(self, item));
    }

    fn text(&mut self, units: impl Iterator<Item = u16>) {
        self.list(&units.collect::<Vec<_>>(), |writer, &unit| writer.word(unit.into()));
    }

    fn span(&mut self, span: Span<u32>) {
        for offset in [span.start, span.end] {
            self.word(self.offsets.as_ref().map_or(offset, |offsets| offsets.in_units(offset)));
        }
    }

    fn word(&mut self, word: u32) {
        self.words.push(word);
    }
}
