//! The tokens that have one fixed spelling. Each dialect's grammar says which of them it has.
//!
//! A stored form may hold a variant's index, so a new one goes last.

use core::fmt;

macro_rules! spelled {
    ($(#[$doc:meta])* $name:ident { $($variant:ident $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`")] $variant,)*
        }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            /// How it is written.
            #[inline]
            #[must_use]
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

spelled! {
    /// A reserved word of any dialect.
    Keyword {
        Abstract "abstract", As "as", Await "await", Break "break", Case "case", Catch "catch",
        Class "class", Const "const", Continue "continue", Debugger "debugger", Default "default",
        Delete "delete", Do "do", Else "else", Enum "enum", Export "export", Extends "extends",
        False "false", Finally "finally", For "for", Function "function", Get "get", Goto "goto",
        If "if", Implements "implements", Import "import", In "in", Instanceof "instanceof",
        Interface "interface", Is "is", Namespace "namespace", Native "native", New "new",
        Null "null", Package "package", Private "private", Protected "protected", Public "public",
        Return "return", Set "set", Super "super", Switch "switch", Synchronized "synchronized",
        This "this", Throw "throw", Throws "throws", Transient "transient", True "true",
        Try "try", Typeof "typeof", Use "use", Var "var", Void "void", Volatile "volatile",
        While "while", With "with", Yield "yield",
    }
}

spelled! {
    /// A punctuator of any dialect.
    Punctuator {
        Bang "!", BangEq "!=", BangEqEq "!==", Percent "%", PercentEq "%=", Amp "&", AmpAmp "&&",
        AmpAmpEq "&&=", AmpEq "&=", OpenParen "(", CloseParen ")", Star "*", StarEq "*=",
        StarStar "**", StarStarEq "**=", Plus "+", PlusPlus "++", PlusEq "+=", Comma ",",
        Minus "-", MinusMinus "--", MinusEq "-=", Dot ".", Ellipsis "...", Slash "/",
        SlashEq "/=", Colon ":", ColonColon "::", Semicolon ";", Lt "<", LtLt "<<", LtLtEq "<<=",
        LtEq "<=", Eq "=", EqEq "==", EqEqEq "===", Arrow "=>", Gt ">", GtEq ">=", GtGt ">>",
        GtGtEq ">>=", GtGtGt ">>>", GtGtGtEq ">>>=", Question "?", QuestionDot "?.",
        QuestionQuestion "??", QuestionQuestionEq "??=", OpenBracket "[", CloseBracket "]",
        Caret "^", CaretEq "^=", CaretCaret "^^", CaretCaretEq "^^=", OpenBrace "{", Pipe "|",
        PipeEq "|=", PipePipe "||", PipePipeEq "||=", CloseBrace "}", Tilde "~", At "@",
    }
}

impl Punctuator {
    /// What TypeScript has in its place, where `next` comes right after it. No program has `>=` before
    /// `>` or `=`, so the `=` belongs to the next token: `(): Box<T>=> {}`, or `a as B<C>== d`.
    #[inline(always)]
    pub(crate) const fn in_typescript(self, next: Option<u8>) -> Self {
        match (self, next) {
            (Self::GtEq, Some(b'>' | b'=')) => Self::Gt,
            (Self::GtGtEq, Some(b'>' | b'=')) => Self::GtGt,
            (Self::GtGtGtEq, Some(b'>' | b'=')) => Self::GtGtGt,
            _ => self,
        }
    }
}
