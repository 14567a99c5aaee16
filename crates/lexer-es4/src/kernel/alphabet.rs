//! The classes of bytes by which the kernel cuts a window.
//!
//! A mask from the text costs about ten instructions, and an operation on masks one. So each class has a code
//! of four bits, the text gives one mask for each bit, and the masks of the classes are made of those.

use crate::Dialect;
use crate::arch::{AsciiSet, Cpu, Window};
use crate::scan::grammar::{Es4, Grammar, Js};
use crate::vocabulary::Vocabulary;

/// The codes are chosen so that each mask in [`Masks`] takes few operations.
#[derive(Clone, Copy)]
enum Class {
    // What may be part of a word:
    /// A byte beyond ASCII, which no set has, or a control character.
    Strange = 0b0000,
    Backslash = 0b0001,
    Letter = 0b0100,
    Digit = 0b0110,
    Zero = 0b0111,
    // What ends one:
    /// What the masks cannot read outside a string, such as a slash.
    Stop = 0b1000,
    Terminator = 0b1001,
    Blank = 0b1010,
    /// A punctuator that is never part of a longer one.
    Single = 0b1011,
    /// An operator character that can only come first, as `!` does.
    Opener = 0b1100,
    Operator = 0b1101,
    /// `+`, `-` or `<`. In a punctuator they come first or are doubled, so `x=-1` can be cut at once.
    Sign = 0b1110,
    Dot = 0b1111,
}

impl Class {
    const fn of(byte: u8, vocabulary: &Vocabulary, stops: AsciiSet) -> Self {
        match byte {
            b'\\' => Self::Backslash,
            b'A'..=b'Z' | b'a'..=b'z' | b'$' | b'_' => Self::Letter,
            b'1'..=b'9' => Self::Digit,
            b'0' => Self::Zero,
            b'\n' | b'\r' => Self::Terminator,
            b' ' | b'\t' => Self::Blank,
            _ if !byte.is_ascii_graphic() => Self::Strange,
            _ if stops.contains(byte) || !vocabulary.punctuation.contains(byte) => Self::Stop,
            b'.' => Self::Dot,
            b'<' | b'-' | b'+' => Self::Sign,
            _ if vocabulary.joins_previous.contains(byte) => Self::Operator,
            _ if vocabulary.joins_next.contains(byte) => Self::Opener,
            _ => Self::Single,
        }
    }
}

/// All that is read from a window.
#[derive(Clone, Copy)]
pub(super) struct Planes {
    /// For each bit of a code, the highest first, the bytes that have it.
    code: [u64; 4],
    double_quote: u64,
    single_quote: u64,
    line_feed: u64,
}

/// Which bytes of a window are what.
#[derive(Clone, Copy)]
pub(super) struct Masks {
    pub(super) double_quote: u64,
    pub(super) single_quote: u64,
    pub(super) word: u64,
    pub(super) digit: u64,
    pub(super) zero: u64,
    pub(super) terminator: u64,
    pub(super) line_feed: u64,
    pub(super) blank: u64,
    /// What may be part of a longer punctuator: each of the next three, and more.
    pub(super) operator: u64,
    pub(super) opener: u64,
    pub(super) sign: u64,
    pub(super) dot: u64,
    /// What the masks cannot account for outside a string, and inside one.
    pub(super) trouble_in_code: u64,
    pub(super) trouble_in_string: u64,
}

/// The classes for one dialect, at one kind of place in the text.
pub(crate) struct Alphabet {
    /// As in [`Planes`].
    code: [AsciiSet; 4],
    /// The bytes from which the kernel could get anywhere.
    firsts: AsciiSet,
    /// All ones if a character beyond ASCII may be a line terminator in a string.
    wide_is_trouble: u64,
    /// The trouble in a string, or with `wide_is_trouble` all else, since no set has bytes beyond ASCII.
    in_string: AsciiSet,
}

impl Alphabet {
    /// The alphabet for `dialect`, where braces must be counted or not.
    #[inline(always)]
    pub(crate) fn of(dialect: Dialect, counts_braces: bool) -> &'static Self {
        // In JSX, a `<` may start an element.
        static ALPHABETS: [[Alphabet; 2]; 3] = [
            [Alphabet::stopping_at::<Es4>(b"/"), Alphabet::stopping_at::<Es4>(b"/{}")],
            [Alphabet::stopping_at::<Js>(b"/"), Alphabet::stopping_at::<Js>(b"/{}")],
            [Alphabet::stopping_at::<Js>(b"/<"), Alphabet::stopping_at::<Js>(b"/{}<")],
        ];
        let row = usize::from(dialect != Dialect::Es4) + usize::from(dialect.has_jsx());
        &ALPHABETS[row][usize::from(counts_braces)]
    }

    const fn stopping_at<G: Grammar>(stops: &[u8]) -> Self {
        let (mut code, mut firsts) = ([AsciiSet::new(b""); 4], AsciiSet::new(b"\"'"));
        let mut byte = 0;
        while byte < 128 {
            let class = Class::of(byte, G::VOCABULARY, AsciiSet::new(stops));
            if !matches!(class, Class::Strange | Class::Backslash | Class::Stop) {
                firsts = firsts.with(&[byte]);
            }
            let mut nth = 0;
            while nth < code.len() {
                if class as u8 & 0b1000 >> nth != 0 {
                    code[nth] = code[nth].with(&[byte]);
                }
                nth += 1;
            }
            byte += 1;
        }
        let (wide_is_trouble, in_string) = match G::WIDE_BREAKS_STRING {
            true => (u64::MAX, AsciiSet::ALL.without(b"\\\n\r")),
            false => (0, AsciiSet::new(b"\\\n\r")),
        };
        Self { code, firsts, wide_is_trouble, in_string }
    }

    /// Whether the kernel could get anywhere from this byte.
    #[inline(always)]
    pub(crate) const fn may_start(&self, byte: u8) -> bool {
        self.firsts.contains(byte)
    }

    #[inline(always)]
    pub(super) fn planes(&self, window: &Window, cpu: impl Cpu) -> Planes {
        let [a, b, c, d] = self.code;
        Planes {
            double_quote: cpu.matches(window, b'"'),
            single_quote: cpu.matches(window, b'\''),
            // Only trivia asks for this, and otherwise the compiler leaves it out.
            line_feed: cpu.matches(window, b'\n'),
            code: [
                cpu.members(window, a),
                cpu.members(window, b),
                cpu.members(window, c),
                cpu.members(window, d),
            ],
        }
    }

    /// To be read against the codes of [`Class`], whose bits are `abcd`.
    #[inline(always)]
    pub(super) const fn masks(&self, planes: Planes) -> Masks {
        let Planes { code: [a, b, c, d], double_quote, single_quote, line_feed } = planes;
        let (digit, operator, x00x) = (!a & c, a & b, !b & !c);
        let terminator = a & x00x & d;
        Masks {
            double_quote,
            single_quote,
            word: !a,
            digit,
            zero: digit & d,
            terminator,
            line_feed,
            blank: a & !b & c & !d,
            operator,
            opener: operator & !c & !d,
            sign: operator & c & !d,
            dot: operator & c & d,
            trouble_in_code: x00x ^ terminator,
            trouble_in_string: x00x & (d | !a & self.wide_is_trouble),
        }
    }

    /// The last of the [`Masks`] alone, but for control characters.
    #[inline(always)]
    pub(super) fn trouble_in_string(&self, window: &Window, cpu: impl Cpu) -> u64 {
        cpu.members(window, self.in_string) ^ self.wide_is_trouble
    }
}
