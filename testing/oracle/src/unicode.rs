//! Character classes, from tables that other projects generated.

pub use unicode_id_start::{is_id_continue, is_id_start};
pub use unicode_ident::{is_xid_continue, is_xid_start};
use unicode_properties::{GeneralCategory::*, UnicodeGeneralCategory};

/// ES4's `WhiteSpaceCharacter`.
pub const ES4_WHITE_SPACE: &str = "\t\u{B}\u{C} \u{A0}\u{2000}\u{2001}\u{2002}\u{2003}\u{2004}\
    \u{2005}\u{2006}\u{2007}\u{2008}\u{2009}\u{200A}\u{200B}\u{3000}";

/// ES4's `LineTerminator`.
pub const ES4_LINE_TERMINATORS: &str = "\n\r\u{85}\u{2028}\u{2029}";

/// ES4's `UnicodeInitialAlphabetic`.
pub fn is_initial_alphabetic(c: char) -> bool {
    [UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter, LetterNumber]
        .contains(&c.general_category())
}

/// ES4's `UnicodeAlphanumeric`.
pub fn is_alphanumeric(c: char) -> bool {
    is_initial_alphabetic(c)
        || [DecimalNumber, NonspacingMark, SpacingMark, ConnectorPunctuation]
            .contains(&c.general_category())
}

/// Category Cf.
pub fn is_format_control(c: char) -> bool {
    c.general_category() == Format
}

/// Category Zs.
pub fn is_space_separator(c: char) -> bool {
    c.general_category() == SpaceSeparator
}
