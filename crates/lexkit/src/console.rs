//! The three standard streams, or memory in their place.

use std::cell::RefCell;
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::rc::Rc;

use annotate_snippets::{Group, Level, Renderer};

use crate::{Failure, visible};

/// What is written to it is a result.
pub struct Console {
    input: Box<dyn Read>,
    results: BufWriter<Box<dyn Write>>,
    diagnostics: Box<dyn Write>,
}

impl Console {
    /// Colours only a terminal.
    pub fn standard() -> Self {
        // A terminal is buffered by the line already.
        let capacity = if io::stdout().is_terminal() { 0 } else { 64 << 10 };
        Self {
            input: Box::new(io::stdin()),
            results: BufWriter::with_capacity(capacity, Box::new(io::stdout().lock())),
            diagnostics: Box::new(anstream::stderr()),
        }
    }

    pub fn in_memory(input: &[u8], results: Memory, diagnostics: Memory) -> Self {
        Self {
            input: Box::new(io::Cursor::new(input.to_vec())),
            results: BufWriter::new(Box::new(results)),
            diagnostics: Box::new(anstream::StripStream::<Box<dyn Write>>::new(Box::new(
                diagnostics,
            ))),
        }
    }

    pub fn take_input(&mut self) -> Box<dyn Read> {
        std::mem::replace(&mut self.input, Box::new(io::empty()))
    }

    /// Says something that does not change the exit status.
    pub fn note(&mut self, message: &str) -> io::Result<()> {
        self.flush()?;
        self.say(&render(Group::with_title(Level::NOTE.primary_title(message))))
    }

    pub fn fail(&mut self, failure: &Failure) {
        let message = visible::escaped(failure.to_string().as_bytes());
        _ = self.say(&render(Group::with_title(Level::ERROR.primary_title(message))));
    }

    /// Writes a diagnostic, which ends in a line end. It fails only on a closed pipe, which ends the run.
    /// If standard error is broken in any other way, the exit status still tells.
    pub fn say(&mut self, text: &str) -> io::Result<()> {
        match self.diagnostics.write_all(text.as_bytes()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(error),
            _ => Ok(()),
        }
    }
}

/// A diagnostic, and a blank line after it.
pub fn render(group: Group<'_>) -> String {
    // An excerpt is cut already, so the renderer need not cut it again.
    Renderer::styled().term_width(usize::from(u16::MAX)).render(&[group]) + "\n\n"
}

impl Write for Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.results.write(bytes)
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.results.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.results.flush()
    }
}

/// Its clones share what is written.
#[derive(Clone, Default)]
pub struct Memory(Rc<RefCell<Vec<u8>>>);

impl Memory {
    pub fn text(&self) -> String {
        String::from_utf8(self.0.take()).expect("the command writes only UTF-8")
    }
}

impl Write for Memory {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
