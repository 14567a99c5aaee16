//! What errors say. Each message crosses to JavaScript once, however many errors have it.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lexer_es4::{Error, ErrorKind, Exception};

#[derive(Default)]
pub(crate) struct Messages {
    kinds: Vec<ErrorKind>,
    text: String,
}

impl Messages {
    /// The number of the line in [`text`](Self::text) that describes `error`.
    #[cold]
    pub(crate) fn line_of(&mut self, error: Error) -> u8 {
        let known = self.kinds.iter().position(|&kind| kind == error.kind());
        let line = known.unwrap_or_else(|| {
            let exception = match error.exception() {
                Exception::SyntaxError => "syntaxError\t",
                Exception::RangeError => "rangeError\t",
            };
            self.text.extend([exception, &error.kind().to_string(), "\n"]);
            self.kinds.push(error.kind());
            self.kinds.len() - 1
        });
        line as u8
    }

    /// Each line has an exception's name, a tab, and a message.
    pub(crate) fn text(&self) -> &str {
        &self.text
    }
}
