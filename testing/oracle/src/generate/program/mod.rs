//! Valid programs, with the meaning of every slash in them.
//!
//! The generator expands the syntax from the top, so it knows what each slash is without reading
//! anything. It leaves out semicolons and adds line breaks wherever the syntax lets it, and it uses
//! contextual keywords as plain names wherever they are allowed.

mod definition;
mod expression;
mod jsx;
mod statement;
mod typescript;
mod writer;

use writer::Writer;

use crate::Dice;
use crate::ecmascript::Language;

/// What a slash starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Slash {
    RegExp,
    Division,
}

/// A valid program.
#[derive(Debug, Default)]
pub struct Program {
    /// Its source.
    pub text: String,
    /// The offset and meaning of each slash that starts a token.
    pub slashes: Vec<(usize, Slash)>,
}

/// The words that mean something in some place of JavaScript or TypeScript, and can be any name.
#[rustfmt::skip]
const CONTEXTUAL: &[&str] = &[
    "abstract", "accessor", "as", "assert", "asserts", "declare", "defer", "global", "infer", "is", "keyof",
    "module", "namespace", "out", "override", "readonly", "require", "satisfies", "source", "type", "unique",
];
/// Those that the generator also writes as names of its own accord, so that only `var` can declare them.
const EVERYDAY: [&str; 7] = ["a", "b", "get", "set", "of", "async", "from"];

/// Writes a program.
pub fn program(dice: &mut Dice<'_>, language: Language) -> Program {
    let is_module = language.is_module();
    let rules = Rules { strict: is_module, is_async: is_module, ..Rules::default() };
    let (mut words, mut fresh_words) = (Vec::new(), Vec::new());
    for &word in CONTEXTUAL {
        if language != Language::Es4 && dice.one_in(3) { &mut fresh_words } else { &mut words }
            .push(word);
    }
    words.retain(|word| {
        language != Language::Es4 || !["as", "is", "abstract", "namespace"].contains(word)
    });
    let out = Writer::new(dice);
    let mut generator = Generator { out, language, rules, depth: 0, names: 0, words, fresh_words };
    let mut has_default = false;
    for _ in 0..=generator.out.dice.below(5) {
        if is_module && generator.one_in(2) {
            generator.module_item(&mut has_default);
        } else {
            generator.directive();
        }
    }
    generator.out.finish()
}

struct Generator<'d, 'b> {
    out: Writer<'d, 'b>,
    language: Language,
    rules: Rules,
    depth: usize,
    names: usize,
    /// The contextual words that this program refers to or declares with `var`, and those that it may
    /// yet declare once in any way.
    words: Vec<&'static str>,
    fresh_words: Vec<&'static str>,
}

/// The grammars' parameters, and what their early errors depend on.
#[derive(Clone, Copy, Default)]
struct Rules {
    strict: bool,
    is_generator: bool,
    is_async: bool,
    in_function: bool,
    /// Parameters and static blocks reserve `yield` and `await` without allowing the operators.
    only_reserves: bool,
    no_in: bool,
    /// The colon of a conditional or a `case` is due.
    in_branch: bool,
}

impl Generator<'_, '_> {
    fn is_js(&self) -> bool {
        self.language != Language::Es4
    }

    /// In TypeScript, one time in `odds`.
    fn ts_one_in(&mut self, odds: usize) -> bool {
        matches!(self.language, Language::Ts | Language::Tsx) && self.one_in(odds)
    }

    fn has_jsx(&self) -> bool {
        matches!(self.language, Language::Jsx | Language::Tsx)
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.out.dice.one_in(odds)
    }

    /// One of `count` alternatives. The deeper it is, the likelier the first, which must be a leaf.
    fn choose(&mut self, count: usize) -> usize {
        if self.out.dice.below(7) < self.depth { 0 } else { self.out.dice.below(count) }
    }

    /// Writes each of the blank-separated `tokens`.
    fn write(&mut self, tokens: &str) {
        tokens.split(' ').for_each(|token| self.out.token(token));
    }

    fn write_one_of(&mut self, options: &[&str]) {
        let tokens = self.out.dice.pick(options);
        self.write(tokens);
    }

    /// Runs `body` one level deeper, under `rules`.
    fn under(&mut self, rules: Rules, body: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.rules, rules);
        self.depth += 1;
        body(self);
        self.depth -= 1;
        self.rules = outer;
    }

    /// Writes `body` between brackets, inside which `in` is an operator again.
    fn between(&mut self, open: &str, close: &str, body: impl FnOnce(&mut Self)) {
        self.write(open);
        self.under(Rules { no_in: false, in_branch: close == ":", ..self.rules }, body);
        self.write(close);
    }

    /// Writes up to two items, with commas between.
    fn list(&mut self, mut item: impl FnMut(&mut Self)) {
        for index in 0..self.choose(3) {
            if index > 0 {
                self.write(",");
            }
            item(self);
        }
    }

    /// A name that can be declared without a clash.
    fn fresh_name(&mut self) -> String {
        if !self.fresh_words.is_empty() && self.one_in(3) {
            let index = self.out.dice.below(self.fresh_words.len());
            return self.fresh_words.swap_remove(index).to_owned();
        }
        self.names += 1;
        format!("n{}", self.names)
    }

    fn write_fresh_name(&mut self) {
        let name = self.fresh_name();
        self.write(&name);
    }

    /// A name that can be referred to, or declared with `var`.
    fn name(&mut self) -> &'static str {
        if !self.words.is_empty() && self.one_in(3) {
            return self.out.dice.pick(&self.words);
        }
        let mut names = [&EVERYDAY[..], &["using"]].concat();
        if !self.rules.strict {
            names.push("static");
            names.extend((!self.out.at_restricted_start).then_some("let"));
            names.extend((!self.rules.is_generator).then_some("yield"));
        }
        if !self.rules.is_async && !self.language.is_module() {
            names.push("await");
        }
        self.out.dice.pick(&names)
    }

    /// Any contextual word, where it cannot clash.
    fn word(&mut self) -> &'static str {
        let words = if self.one_in(4) { &EVERYDAY[..] } else { CONTEXTUAL };
        self.out.dice.pick(words)
    }

    fn write_name(&mut self) {
        let name = self.name();
        self.write(name);
    }

    /// Any word, where keywords are not reserved.
    fn property_name(&mut self) -> &'static str {
        const WORDS: &[&str] = &[
            "p",
            "get",
            "set",
            "if",
            "in",
            "of",
            "do",
            "for",
            "let",
            "new",
            "var",
            "case",
            "else",
            "this",
            "async",
            "await",
            "class",
            "yield",
            "while",
            "static",
            "return",
            "typeof",
            "import",
            "export",
            "default",
            "extends",
            "function",
            "instanceof",
        ];
        if self.is_js() && self.one_in(4) {
            return self.word();
        }
        self.out.dice.pick(if self.is_js() { WORDS } else { &WORDS[..3] })
    }
}
