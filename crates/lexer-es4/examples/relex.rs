//! Relexes only what an edit changes, as an editor does:
//! `cargo run --release -p lexer-es4 --example relex FILE`.
//!
//! It types one character at a hundred places in the file, and says what that cost.

use std::io;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use lexer_es4::{Dialect, Options, Resumable, State, Token, tokenize_with};

/// A run of tokens, whose spans count from its start, so that an edit elsewhere does not move them.
struct Piece {
    /// What it starts in. The first piece has none.
    state: Option<State>,
    len: usize,
    tokens: Vec<Token>,
}

/// A piece ends at the first state after this many bytes.
const PIECE_LEN: usize = 512;

struct Document {
    text: String,
    options: Options,
    pieces: Vec<Piece>,
}

impl Document {
    fn new(text: String, options: Options) -> Self {
        let whole = Piece { state: None, len: text.len(), tokens: Vec::new() };
        let mut document = Self { text, options, pieces: vec![whole] };
        document.relex(0, 0);
        document
    }

    fn insert(&mut self, offset: usize, typed: &str) {
        self.text.insert_str(offset, typed);
        let (mut index, mut start) = (0, 0);
        while index + 1 < self.pieces.len() && start + self.pieces[index].len <= offset {
            (index, start) = (index + 1, start + self.pieces[index].len);
        }
        self.pieces[index].len += typed.len();
        self.relex(index, start);
    }

    /// Lexes from the piece `first`, which starts at `start`, until a later one starts as it did.
    fn relex(&mut self, first: usize, mut start: usize) {
        let mut piece =
            Piece { state: self.pieces[first].state.clone(), len: 0, tokens: Vec::new() };
        let mut tokens = match &piece.state {
            Some(state) => Resumable::resume(&self.text, start, state),
            None => Resumable::new(&self.text, self.options),
        };
        let (mut old, mut old_start) = (first + 1, start + self.pieces[first].len);
        let mut fresh = Vec::new();
        let kept = loop {
            let Some(mut token) = tokens.next() else { break self.pieces.len() };
            let end = token.span.range().end;
            (token.span.start, token.span.end) =
                (token.span.start - start as u32, token.span.end - start as u32);
            piece.tokens.push(token);
            piece.len = end - start;

            while old < self.pieces.len() && old_start < end {
                (old, old_start) = (old + 1, old_start + self.pieces[old].len);
            }
            if old_start == end
                && self.pieces.get(old).is_some_and(|old| old.state == tokens.state())
            {
                break old;
            }
            if piece.len >= PIECE_LEN
                && let state @ Some(_) = tokens.state()
            {
                fresh.push(std::mem::replace(
                    &mut piece,
                    Piece { state, len: 0, tokens: Vec::new() },
                ));
                start = end;
            }
        };
        fresh.push(piece);
        self.pieces.splice(first..kept, fresh);
    }

    /// Where each token ends.
    fn ends(&self) -> impl Iterator<Item = usize> {
        let starts =
            self.pieces.iter().scan(0, |at, piece| Some(std::mem::replace(at, *at + piece.len)));
        self.pieces.iter().zip(starts).flat_map(|(piece, start)| {
            piece.tokens.iter().map(move |token| start + token.span.range().end)
        })
    }
}

fn main() -> io::Result<()> {
    let Some(path) = std::env::args_os().nth(1).map(PathBuf::from) else {
        return Err(io::Error::other("usage: relex FILE"));
    };
    let dialect = path.extension().and_then(|extension| Dialect::of_extension(extension.to_str()?));
    let options = Options::new(dialect.unwrap_or(Dialect::Js));
    let mut document = Document::new(std::fs::read_to_string(path)?, options);

    let mut times: Vec<Duration> = Vec::new();
    for place in 0..100 {
        // A letter at the start of a line, which cannot split an operator or a comment's mark.
        let offset = document.text.floor_char_boundary(document.text.len() / 100 * place);
        let offset = document.text[..offset].rfind('\n').map_or(0, |end| end + 1);
        let clock = Instant::now();
        document.insert(offset, "x");
        times.push(clock.elapsed());
    }
    times.sort();

    let clock = Instant::now();
    let ends: Vec<_> =
        tokenize_with(&document.text, options).map(|token| token.span.range().end).collect();
    let full = clock.elapsed();
    if !document.ends().eq(ends) {
        return Err(io::Error::other("the tokens differ from a full run's"));
    }
    let share = |time: Duration| 100.0 * time.div_duration_f64(full);
    println!("the tokens agree with a full run, which takes {full:.1?}");
    println!(
        "a keystroke takes {:.2}% of that, and the slowest {:.2}%",
        share(times[50]),
        share(times[99])
    );
    Ok(())
}
