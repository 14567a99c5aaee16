//! The one place that opens and decodes. Everything after it sees UTF-8 without a byte-order mark,
//! in which whatever did not decode is invalid UTF-8, so that it is reported where it stands.
//! See [`Undecoded`].

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;
use std::rc::Rc;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};

use crate::{Failure, visible};

pub type Text = BufReader<Box<dyn Read>>;

pub fn buffered(reader: impl Read + 'static) -> Text {
    BufReader::with_capacity(64 << 10, Box::new(reader))
}

pub struct Input {
    pub name: String,
    pub encoding: &'static Encoding,
    pub text: Text,
    pub undecoded: Undecoded,
}

/// Reads the value of `--encoding`.
pub fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("unknown encoding; labels are those of the web, such as utf-16le or windows-1252")
}

impl Input {
    pub fn open(
        path: &Path,
        named: Option<&'static Encoding>,
        stdin: impl FnOnce() -> Box<dyn Read>,
    ) -> Result<Self, Failure> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "<stdin>".to_owned() } else { path.display().to_string() };
        let undecoded = Undecoded::default();
        let open = || {
            let raw: Box<dyn Read> = if is_stdin { stdin() } else { Box::new(File::open(path)?) };
            decode(BufReader::new(raw), named, undecoded.clone())
        };
        match open() {
            Ok((encoding, text)) => Ok(Self { name, encoding, text: buffered(text), undecoded }),
            Err(error) => Err(Failure::Read { name, error }),
        }
    }
}

fn decode(
    mut raw: Text,
    named: Option<&'static Encoding>,
    undecoded: Undecoded,
) -> io::Result<(&'static Encoding, Box<dyn Read>)> {
    // Up to a line end only, so that someone who is typing is not kept waiting.
    let mut head = Vec::new();
    raw.by_ref().take(4).read_until(b'\n', &mut head)?;
    if head.contains(&0) {
        raw.by_ref().take(4 - head.len() as u64).read_to_end(&mut head)?;
    }
    let refusal = match (&head[..], named) {
        (b"\xFF\xFE\0\0" | b"\0\0\xFE\xFF", _) => {
            Some("it is UTF-32, which --encoding cannot name; save it as UTF-8")
        }
        ([1..=0x7F, 0, 1..=0x7F, 0], None) => {
            Some("it looks like UTF-16 without a byte-order mark; if so, pass --encoding utf-16le")
        }
        ([0, 1..=0x7F, 0, 1..=0x7F], None) => {
            Some("it looks like UTF-16 without a byte-order mark; if so, pass --encoding utf-16be")
        }
        _ => None,
    };
    if let Some(reason) = refusal {
        return Err(io::Error::other(reason));
    }
    let (encoding, mark_len) = Encoding::for_bom(&head).unwrap_or((named.unwrap_or(UTF_8), 0));
    let source = io::Cursor::new(head.split_off(mark_len)).chain(raw);
    if encoding == UTF_8 {
        return Ok((encoding, Box::new(source)));
    }
    let decoder = Some(encoding.new_decoder_without_bom_handling());
    Ok((
        encoding,
        Box::new(Decoding {
            source,
            decoder,
            decoded: io::Cursor::default(),
            recent: Vec::new(),
            undecoded,
        }),
    ))
}

/// The byte sequences of another encoding that did not decode.
///
/// They cannot be passed on as they are, since they may be valid as UTF-8. So one byte stands in for
/// each, from 0xC0 up, and says which it was. Such a byte is never valid before a whole character.
#[derive(Clone, Default)]
pub struct Undecoded(Rc<RefCell<Vec<Vec<u8>>>>);

impl Undecoded {
    const FIRST: u8 = 0xC0;

    /// The byte for `sequence`. The last one serves all that come after 63 different sequences.
    fn stand_in(&self, sequence: &[u8]) -> u8 {
        let mut known = self.0.borrow_mut();
        let index = known.iter().position(|known| known == sequence).unwrap_or(known.len());
        if index == known.len() && index < usize::from(u8::MAX - Self::FIRST) {
            known.push(sequence.to_vec());
        }
        Self::FIRST + index as u8
    }

    /// What the file had where this `byte` stands, as escapes.
    pub fn show(&self, byte: u8) -> String {
        match &self.0.borrow()[..] {
            // The file is UTF-8, and is passed on as it is.
            [] => visible::hex(&[byte]),
            known => known
                .get(usize::from(byte.wrapping_sub(Self::FIRST)))
                .map_or(r"\x??".into(), |bytes| visible::hex(bytes)),
        }
    }
}

/// A malformed sequence and what the decoder reads after it take fewer bytes than this.
const RECENT: usize = 8;

struct Decoding<R> {
    source: R,
    /// `None` once it has finished.
    decoder: Option<Decoder>,
    decoded: io::Cursor<Vec<u8>>,
    /// The last few bytes that were read, among which a malformed sequence may have started.
    recent: Vec<u8>,
    undecoded: Undecoded,
}

impl<R: BufRead> Read for Decoding<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.fill_buf()?.is_empty()
            && let Some(decoder) = &mut self.decoder
        {
            let (raw, decoded) = (self.source.fill_buf()?, self.decoded.get_mut());
            decoded.resize(4 << 10, 0);
            let is_last = raw.is_empty();
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(raw, decoded, is_last);
            self.recent.extend_from_slice(&raw[read.saturating_sub(RECENT)..read]);
            self.recent.drain(..self.recent.len().saturating_sub(RECENT));
            self.source.consume(read);
            decoded.truncate(written);
            match result {
                DecoderResult::Malformed(len, after) => {
                    let end = self.recent.len().saturating_sub(after.into());
                    let malformed = &self.recent[end.saturating_sub(len.into())..end];
                    decoded.push(self.undecoded.stand_in(malformed));
                }
                DecoderResult::InputEmpty if is_last => self.decoder = None,
                _ => {}
            }
            self.decoded.set_position(0);
        }
        self.decoded.read(buffer)
    }
}
