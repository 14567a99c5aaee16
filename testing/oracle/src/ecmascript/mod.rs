//! Lexes ES4 and JavaScript by running their grammars, which are in the `.bnf` files, and taking the
//! longest match.

mod bnf;
mod semantics;

use std::sync::LazyLock;

use bnf::{Class, Grammar, Matcher};
pub use semantics::{Element, parse_float, string_to_number};

use crate::unicode;

/// What to read a text as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Language {
    Es4,
    Script,
    Module,
    /// This and the next two are modules. Only the program generator knows them.
    Jsx,
    Ts,
    Tsx,
}

impl Language {
    /// Whether its programs are modules.
    #[must_use]
    pub fn is_module(self) -> bool {
        !matches!(self, Self::Es4 | Self::Script)
    }
}

/// A start symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are the specifications'")]
pub enum Goal {
    Re,
    Div,
    Num,
    TemplateTail,
}

const ES4_CLASSES: &[Class] = &[
    ("Any", |_| true),
    ("ASCIIDigit", |c| c.is_ascii_digit()),
    ("HexDigit", |c| c.is_ascii_hexdigit()),
    ("LineTerminator", |c| unicode::ES4_LINE_TERMINATORS.contains(c)),
    ("WhiteSpaceCharacter", |c| unicode::ES4_WHITE_SPACE.contains(c)),
    ("UnicodeInitialAlphabetic", unicode::is_initial_alphabetic),
    ("UnicodeAlphanumeric", unicode::is_alphanumeric),
];

const JS_CLASSES: &[Class] = &[
    ("Any", |_| true),
    ("Never", |_| false),
    ("LF", |c| c == '\n'),
    ("CR", |c| c == '\r'),
    ("DecimalDigit", |c| c.is_ascii_digit()),
    ("HexDigit", |c| c.is_ascii_hexdigit()),
    ("LineTerminator", |c| "\n\r\u{2028}\u{2029}".contains(c)),
    ("WhiteSpaceCharacter", |c| {
        "\t\u{B}\u{C}\u{FEFF}".contains(c) || unicode::is_space_separator(c)
    }),
    ("UnicodeIDStart", unicode::is_id_start),
    ("UnicodeIDContinue", unicode::is_id_continue),
];

fn grammar(language: Language) -> &'static Grammar {
    const JS: &str = include_str!("js.bnf");
    const SCRIPT: &str = "ScriptComment = '<!--' Line ; ScriptLineStartComment = '-->' Line ;";
    const MODULE: &str = "ScriptComment = Never ; ScriptLineStartComment = Never ;";
    static GRAMMARS: LazyLock<[Grammar; 3]> = LazyLock::new(|| {
        [
            Grammar::new(&[include_str!("es4.bnf")], ES4_CLASSES),
            Grammar::new(&[JS, SCRIPT], JS_CLASSES),
            Grammar::new(&[JS, MODULE], JS_CLASSES),
        ]
    });
    &GRAMMARS[language as usize]
}

/// Reads input elements under the goals that it is given.
pub struct Lexer<'a> {
    language: Language,
    text: &'a str,
    matcher: Matcher<'a>,
    offset: usize,
    at_line_start: bool,
}

impl<'a> Lexer<'a> {
    /// A lexer at the start of `text`, after any byte-order mark.
    pub fn new(text: &'a str, language: Language) -> Self {
        let offset = if text.starts_with('\u{FEFF}') { 3 } else { 0 };
        Self { language, text, matcher: grammar(language).on(text), offset, at_line_start: true }
    }

    /// The next element and where it starts and ends. After an error, nothing is specified.
    /// [`Goal::TemplateTail`] reads the `}` that came last again.
    pub fn next(&mut self, goal: Goal) -> (Element, usize, usize) {
        let mut matches = Vec::new();
        if goal == Goal::TemplateTail {
            self.try_rules(&["TemplateSubstitutionTail"], self.offset - 1, &mut matches);
        } else if goal != Goal::Num || !self.matcher.ends("AfterNumber", self.offset).is_empty() {
            for start in self.matcher.ends("WhiteSpace", self.offset) {
                self.try_rules(&self.input_elements(goal, start), start, &mut matches);
            }
        }
        let Some((end, start, rule)) = matches.into_iter().max() else {
            return (Element::SyntaxError, 0, 0);
        };
        let element = semantics::element(self.language, rule, &self.text[start..end]);
        (self.offset, self.at_line_start) = (end, element == Element::LineBreak);
        let start = if element == Element::EndOfInput { end } else { start };
        (element, start, end)
    }

    fn try_rules(
        &mut self,
        rules: &[&'static str],
        start: usize,
        matches: &mut Vec<(usize, usize, &str)>,
    ) {
        for &rule in rules {
            matches
                .extend(self.matcher.ends(rule, start).into_iter().map(|end| (end, start, rule)));
        }
    }

    /// The alternatives of `InputElement`.
    fn input_elements(&self, goal: Goal, start: usize) -> Vec<&'static str> {
        let slash = if goal == Goal::Re { "RegExpLiteral" } else { "DivisionPunctuator" };
        let mut rules = vec![slash, "LineBreaks", "IdentifierName", "Punctuator", "F64Literal"];
        rules.extend(["StringLiteral", "EndOfInput"]);
        if self.language == Language::Es4 {
            rules.extend(["F32Literal", "LongLiteral", "UlongLiteral"]);
            return rules;
        }
        rules.extend(["LegacyOctalLiteral", "BigIntLiteral", "PrivateIdentifier", "Template"]);
        if self.at_line_start {
            rules.extend(["FirstLineBreaks", "FirstEndOfInput"]);
        }
        if matches!(&self.text[..start], "" | "\u{FEFF}") {
            rules.extend(["HashbangLineBreaks", "HashbangEndOfInput"]);
        }
        rules
    }
}
