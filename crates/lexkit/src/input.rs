//! The one place that opens and decodes. Everything after it sees UTF-8 without a byte-order mark,
//! in which whatever did not decode is invalid UTF-8, so that it is reported where it stands.
//! See [`stand_in`].

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};

use crate::Failure;

pub type Text = BufReader<Box<dyn Read>>;

pub struct Input {
    pub name: String,
    pub encoding: &'static Encoding,
    pub text: Text,
}

/// Reads the value of `--encoding`.
pub fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("unknown encoding; labels are those of the web, such as utf-16le or windows-1252")
}

impl Input {
    pub fn open(path: &Path, named: Option<&'static Encoding>) -> Result<Self, Failure> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "<stdin>".to_owned() } else { path.display().to_string() };
        let open = || {
            let raw: Box<dyn Read> =
                if is_stdin { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
            decode(BufReader::new(raw), named)
        };
        match open() {
            Ok((encoding, text)) => Ok(Self { name, encoding, text: BufReader::new(text) }),
            Err(error) => Err(Failure::Read { name, error }),
        }
    }
}

fn decode(
    mut raw: Text,
    named: Option<&'static Encoding>,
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
        Box::new(Decoding { source, decoder, decoded: io::Cursor::default(), recent: Vec::new() }),
    ))
}

/// Two bytes that are not UTF-8, whatever is around them, for one byte of another encoding that did
/// not decode. The byte itself could be ASCII, or make a character with its neighbour.
fn stand_in(byte: u8) -> [u8; 2] {
    [0xFC | byte >> 6, 0x80 | byte & 0x3F]
}

/// The byte that `text` starts with a [`stand_in`] for.
pub fn original(text: &[u8]) -> Option<u8> {
    let &[first @ 0xFC..=0xFF, second @ 0x80..=0xBF, ..] = text else { return None };
    Some(first << 6 | second & 0x3F)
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
                    decoded.extend(malformed.iter().flat_map(|&byte| stand_in(byte)));
                }
                DecoderResult::InputEmpty if is_last => self.decoder = None,
                _ => {}
            }
            self.decoded.set_position(0);
        }
        self.decoded.read(buffer)
    }
}
