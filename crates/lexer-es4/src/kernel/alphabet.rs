//! The sets of bytes by which the kernel cuts a window.

use crate::Dialect;
use crate::arch::{AsciiSet, Cpu, Window};
use crate::scan::grammar::{Es4, Grammar, Js};

pub(super) const BLANK: AsciiSet = AsciiSet::new(b" \t");
/// What follows the backslash in the commonest escapes, which every dialect has.
pub(super) const ESCAPED: AsciiSet = AsciiSet::new(b"\"'nrt");
pub(super) const TERMINATOR: AsciiSet = AsciiSet::new(b"\n\r");
pub(super) const DIGIT: AsciiSet = AsciiSet::new(b"0123456789");

const PUNCTUATION: &[u8] = b"!%&()*+,-.:;<=>?@[]^{|}~";
/// What ends a word. Any other byte may be part of one, as far as the kernel can tell.
pub(super) const DELIMITER: AsciiSet = AsciiSet::new(PUNCTUATION).with(b" \t\n\r\"'`/#");
/// What the kernel can read outside strings.
const PLAIN: AsciiSet = AsciiSet::new(PUNCTUATION)
    .with(b" \t\n\r0123456789$_")
    .with(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");
const TROUBLE_IN_STRING: &[u8] = b"\\\n\r";

/// The sets that depend on the dialect, and on the place in the text.
pub(crate) struct Alphabet {
    /// The bytes that come before another in some punctuator, and those that come after one.
    pub(super) joins_next: AsciiSet,
    pub(super) joins_previous: AsciiSet,
    pub(super) plain_in_code: AsciiSet,
    /// Trouble in a string is `in_string` where `flip` is zero, and all else where it is all ones.
    /// That is the way to take in the bytes beyond ASCII, which no set has.
    in_string: AsciiSet,
    flip: u64,
}

impl Alphabet {
    /// The alphabet for `dialect`, where braces must be counted or not.
    #[inline(always)]
    pub(crate) fn of(dialect: Dialect, counts_braces: bool) -> &'static Self {
        // In JSX, a `<` may start an element.
        static ALPHABETS: [[Alphabet; 2]; 3] = [
            [Alphabet::stopping_at::<Es4>(b""), Alphabet::stopping_at::<Es4>(b"{}")],
            [Alphabet::stopping_at::<Js>(b""), Alphabet::stopping_at::<Js>(b"{}")],
            [Alphabet::stopping_at::<Js>(b"<"), Alphabet::stopping_at::<Js>(b"{}<")],
        ];
        let row = usize::from(dialect != Dialect::Es4) + usize::from(dialect.has_jsx());
        &ALPHABETS[row][usize::from(counts_braces)]
    }

    const fn stopping_at<G: Grammar>(stops: &[u8]) -> Self {
        let (in_string, flip) = match G::WIDE_BREAKS_STRING {
            true => (AsciiSet::ALL.without(TROUBLE_IN_STRING), u64::MAX),
            false => (AsciiSet::new(TROUBLE_IN_STRING), 0),
        };
        let (joins_next, joins_previous) = (G::VOCABULARY.joins_next, G::VOCABULARY.joins_previous);
        Self { joins_next, joins_previous, plain_in_code: PLAIN.without(stops), in_string, flip }
    }

    /// Whether the kernel could get anywhere from this byte.
    #[inline(always)]
    pub(crate) const fn may_start(&self, byte: u8) -> bool {
        self.plain_in_code.contains(byte) || matches!(byte, b'"' | b'\'')
    }

    #[inline(always)]
    pub(super) fn trouble_in_string(&self, window: &Window, cpu: impl Cpu) -> u64 {
        cpu.members(window, self.in_string) ^ self.flip
    }
}
