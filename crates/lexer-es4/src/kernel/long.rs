//! Finds the ends of strings and comments, where they are too long for a window or the masks cannot
//! read them. Each function declines near the end of the text, and at anything rare.

use token_core::Span;

use super::alphabet::Alphabet;
use crate::arch::{AsciiSet, Cpu, Window};
use crate::describe::kind_id::KindId;
use crate::{Comment, Kind};

/// What follows the backslash in the commonest escapes, which every dialect has.
const ESCAPED: AsciiSet = AsciiSet::new(b"\"'nrt");
const HEX_DIGIT: AsciiSet = AsciiSet::new(b"0123456789ABCDEFabcdef");
const TERMINATOR: AsciiSet = AsciiSet::new(b"\n\r");
const SPACE: AsciiSet = TERMINATOR.with(b" \t");
/// What is certainly no part of a line terminator, even of one beyond ASCII.
const WITHIN_LINE: AsciiSet = AsciiSet::ALL.without(b"\n\r");

/// A string or some comments.
pub(super) struct Long {
    /// Without trivia, comments make a line break or nothing.
    pub(super) token: Option<(KindId, Span<u32>)>,
    /// Where to go on.
    pub(super) resume: usize,
}

/// What starts at `start`.
#[inline(always)]
pub(super) fn at<const TRIVIA: bool>(
    text: &[u8],
    start: usize,
    alphabet: &Alphabet,
    cpu: impl Cpu,
) -> Option<Long> {
    let (id, end) = match *text.get(start)? {
        quote @ (b'"' | b'\'') => {
            (KindId::of(Kind::String), string(text, start + 1, quote, alphabet, cpu)?)
        }
        b'/' if TRIVIA => {
            let (form, end) = comment(text, start, cpu)?;
            (KindId::of(Kind::Comment(form)), end)
        }
        b'/' => return comments(text, start, cpu),
        _ => return None,
    };
    Some(Long { token: Some((id, Span::new(start as u32, end as u32))), resume: end })
}

/// The end of a string that has only the commonest escapes from `at` on.
#[inline(always)]
fn string(
    text: &[u8],
    mut at: usize,
    quote: u8,
    alphabet: &Alphabet,
    cpu: impl Cpu,
) -> Option<usize> {
    loop {
        // Two windows at a time make the end of the loop easier to predict.
        let [first, second] = text.get(at..at + 128)?.as_chunks().0 else { return None };
        let stops = u128::from(string_stops(first, quote, alphabet, cpu))
            | u128::from(string_stops(second, quote, alphabet, cpu)) << 64;
        let plain = stops.trailing_zeros() as usize;
        at += plain;
        if stops != 0 {
            match *text.get(at..)? {
                [stop, ..] if stop == quote => return Some(at + 1),
                [b'\\', b'\\', ..] => at += 2,
                // The end of a window may have cut this escape.
                [b'\\', ..] if plain > 0 => {}
                _ => return None,
            }
        }
    }
}

/// The bytes that end a string or are trouble in it. Common escapes are neither, which spares a branch
/// on each. `\\` is a stop, so its second half cannot pass for the start of one:
///
/// ```text
/// window       a \ " b \ u 0 0 E 9 \ \ " ,
/// escapes      0 1 0 0 1 0 0 0 0 0 0 1 0 0
/// stops        0 0 0 0 0 0 0 0 0 0 1 0 0 0    only the first counts
/// ```
#[inline(always)]
fn string_stops(window: &Window, quote: u8, alphabet: &Alphabet, cpu: impl Cpu) -> u64 {
    let stops = cpu.matches(window, quote) | alphabet.trouble_in_string(window, cpu);
    let backslash = cpu.matches(window, b'\\');
    if backslash == 0 {
        return stops;
    }
    let hex = cpu.members(window, HEX_DIGIT);
    let unicode = cpu.matches(window, b'u') & hex >> 1 & hex >> 2 & hex >> 3 & hex >> 4;
    let escapes = backslash & (cpu.members(window, ESCAPED) | unicode) >> 1;
    stops & !(escapes | escapes << 1)
}

/// The form and the end of a comment whose first line is ASCII.
#[inline(always)]
fn comment(text: &[u8], start: usize, cpu: impl Cpu) -> Option<(Comment, usize)> {
    match text.get(start..)? {
        [b'/', b'/', ..] => {
            let end = find::<true, false>(text, start + 2, cpu)?;
            text[end].is_ascii().then_some((Comment::Line, end))
        }
        [b'/', b'*', ..] => {
            let stop = find::<true, true>(text, start + 2, cpu)?;
            match text[stop] {
                b'*' => Some((Comment::SingleLineBlock, stop + 2)),
                b'\n' | b'\r' => {
                    Some((Comment::MultiLineBlock, find::<false, true>(text, stop, cpu)? + 2))
                }
                _ => None,
            }
        }
        _ => None,
    }
}

/// The next place that may end a `LINE`, or has the `*/` that ends a `BLOCK`.
#[inline(always)]
fn find<const LINE: bool, const BLOCK: bool>(
    text: &[u8],
    mut at: usize,
    cpu: impl Cpu,
) -> Option<usize> {
    loop {
        let bytes = text.get(at..at + 65)?;
        let (window, one_on) = (bytes.first_chunk()?, bytes.last_chunk()?);
        let mut stops = 0;
        if LINE {
            stops |= !cpu.members(window, WITHIN_LINE);
        }
        if BLOCK {
            stops |= cpu.matches(window, b'*') & cpu.matches(one_on, b'/');
        }
        if stops != 0 {
            return Some(at + stops.trailing_zeros() as usize);
        }
        at += window.len();
    }
}

/// One comment after another, with the white space after each. As in the scanner, they make a line break
/// from the first piece that is part of one to the last line end:
///
/// ```text
/// text         /* a */ // b⏎  /* c⏎ */ /* d */ x
/// line break           ^^^^^^^^^^^^^^^^
/// ```
#[inline(always)]
fn comments(text: &[u8], start: usize, cpu: impl Cpu) -> Option<Long> {
    let (mut at, mut first, mut last) = (start, usize::MAX, 0);
    while let Some((form, end)) = comment(text, at, cpu)
        && let Some(window) = text.get(end..).and_then(<[u8]>::first_chunk)
        && let space = cpu.members(window, SPACE)
        && space != u64::MAX
    {
        let terminators = cpu.members(window, TERMINATOR) & !(space + 1);
        if terminators != 0 || form == Comment::MultiLineBlock {
            let is_inline = form == Comment::SingleLineBlock;
            first =
                first.min(if is_inline { end + terminators.trailing_zeros() as usize } else { at });
            last = end + window.len() - terminators.leading_zeros() as usize;
        }
        at = end + space.trailing_ones() as usize;
    }
    let token = (last > 0).then_some((KindId::LINE_BREAK, Span::new(first as u32, last as u32)));
    (at > start).then_some(Long { token, resume: at })
}
