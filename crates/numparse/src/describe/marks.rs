//! Which characters a format gives a meaning that they lack in the standard one.
//!
//! A fast path reads the standard syntax, with the format's point and groups, and declines where it
//! meets any other such character. A column refuses one as its delimiter. So an option that adds
//! syntax needs only its rule in `scan/grammar/`, and a line in [`Format::places_of`].

use token_core::CodeUnit;

use super::format::Format;
use crate::arch::hint::own_frame;

/// Where a character can stand in a number.
pub(crate) struct Places {
    /// Before the first digit, as in `,5`, or as the first letter of a word.
    pub(crate) leads: bool,
    /// Where the magnitude would otherwise end, as in `1_000`.
    pub(crate) continues: bool,
    /// Around the magnitude, as in `($1)`.
    pub(crate) surrounds: bool,
}

/// The radix that this `letter` after a zero stands for.
#[inline]
pub(crate) const fn radix_of_prefix(letter: u8) -> Option<u32> {
    match letter | 0x20 {
        b'x' => Some(16),
        b'o' => Some(8),
        b'b' => Some(2),
        _ => None,
    }
}

impl Format {
    /// Where `c` can stand, or if `is_wide`, any character beyond ASCII: the fast paths do not decode.
    ///
    /// It is inlined, so that each caller pays only for the answer that it uses.
    #[inline(always)]
    pub(super) const fn places_of(&self, c: char, is_wide: bool) -> Places {
        // Every field is named, so that this does not compile until it has heard of a new one.
        let Self {
            point,
            separator,
            group,
            unicode_minus,
            fortran_exponent,
            fortran_any_exponent,
            hex_floats,
            radix_prefixes,
            microsoft_non_finite,
            accounting,
            ref currency,
            non_finite: _,
            json: _,
            scale: _,
            rounding: _,
        } = *self;
        // Setting that bit makes a letter lower case, and makes no letter of anything else below U+0100.
        let letter = (c as u8 | 0x20) as char;
        Places {
            leads: c == point
                || is_wide && !point.is_ascii()
                || unicode_minus && is_wide
                || microsoft_non_finite && letter == 'n',
            continues: is_wide && !point.is_ascii()
                || matches!(separator, Some(mark) if c == mark || is_wide && !mark.is_ascii())
                || self.is_group(c)
                || is_wide && matches!(group, Some(' ' | '\'' | '\u{80}'..))
                || fortran_exponent && letter == 'd'
                || fortran_any_exponent
                    && (matches!(letter, 'd' | 'q') || matches!(c, '+' | '-') || is_wide)
                || hex_floats && letter == 'x'
                || radix_prefixes && radix_of_prefix(c as u8).is_some()
                || microsoft_non_finite && matches!(c, '#' | '(' | ')'),
            surrounds: accounting && (matches!(c, '(' | ')') || is_wide)
                || !currency.is_empty() && (is_wide || currency.first_holds(c as u8)),
        }
    }

    /// Whether `byte` has any such meaning. The usual point has none, unless integers can have one too.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) const fn uses(&self, byte: u8) -> bool {
        let Places { leads, continues, surrounds } = self.places_of(byte as char, false);
        leads && (byte != b'.' || self.scale.is_some()) || continues || surrounds
    }

    /// Whether more than a sign can stand around a magnitude.
    #[inline(always)]
    pub(crate) fn has_affixes(&self) -> bool {
        self.places_of_unit(u8::MAX).surrounds
    }

    /// Where the character that starts with the narrowed `unit` might stand.
    #[inline(always)]
    pub(crate) fn places_of_unit(&self, unit: u8) -> Places {
        own_frame!(self.places_of(unit as char, !unit.is_ascii()))
    }

    /// Whether a magnitude that would end at `offset` in the standard format ends there in this one.
    #[inline(always)]
    pub(crate) fn ends_at<U: CodeUnit>(&self, units: &[U], offset: usize) -> bool {
        !units.get(offset).is_some_and(|next| self.places_of_unit(next.narrow()).continues)
    }
}
