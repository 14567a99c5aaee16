//! Runs a context-free grammar as it is written, left recursion and ambiguity included.
//!
//! A rule is `Name = a b | c ;`, with blanks between all its words. A word is another rule, a
//! character class, `'text'`, or `!word`, which matches nothing and demands that `word` does not.

use std::collections::{BTreeSet, HashMap};

/// A character class and its name.
pub type Class = (&'static str, fn(char) -> bool);

enum Symbol {
    Rule(usize),
    Class(fn(char) -> bool),
    Text(&'static str),
    Not(Box<Symbol>),
    End,
}

pub struct Grammar {
    names: Vec<&'static str>,
    rules: Vec<Vec<Vec<Symbol>>>,
}

impl Grammar {
    pub fn new(sources: &[&'static str], classes: &[Class]) -> Self {
        let lines =
            sources.iter().flat_map(|source| source.lines()).filter(|line| !line.starts_with('#'));
        let words: Vec<&str> = lines.flat_map(str::split_whitespace).collect();
        let rules: Vec<&[&str]> =
            words.split(|&word| word == ";").filter(|rule| !rule.is_empty()).collect();
        let names: Vec<&str> = rules.iter().map(|rule| rule[0]).collect();
        let sequence = |words: &[&'static str]| {
            words.iter().map(|word| symbol(word, &names, classes)).collect()
        };
        let rules =
            rules.iter().map(|rule| rule[2..].split(|&word| word == "|").map(sequence).collect());
        Self { rules: rules.collect(), names }
    }

    pub fn on<'a>(&'a self, text: &'a str) -> Matcher<'a> {
        Matcher { grammar: self, text, known: HashMap::new(), growing: Vec::new() }
    }
}

fn symbol(word: &'static str, names: &[&str], classes: &[Class]) -> Symbol {
    if let Some(word) = word.strip_prefix('!') {
        Symbol::Not(Box::new(symbol(word, names, classes)))
    } else if let Some(text) = word.strip_prefix('\'').and_then(|word| word.strip_suffix('\'')) {
        Symbol::Text(text)
    } else if let Some(rule) = names.iter().position(|&name| name == word) {
        Symbol::Rule(rule)
    } else if let Some(&(_, class)) = classes.iter().find(|(name, _)| *name == word) {
        Symbol::Class(class)
    } else {
        assert_eq!(word, "End", "no such symbol");
        Symbol::End
    }
}

type Ends = BTreeSet<usize>;

pub struct Matcher<'a> {
    grammar: &'a Grammar,
    text: &'a str,
    known: HashMap<(usize, usize), Ends>,
    /// The rules being matched, where each began, the ends so far, and whether it has met itself.
    growing: Vec<(usize, usize, Ends, bool)>,
}

impl Matcher<'_> {
    /// Every offset at which a match of the rule `name` from `start` can end.
    pub fn ends(&mut self, name: &str, start: usize) -> Ends {
        self.rule(self.grammar.names.iter().position(|&known| known == name).expect(name), start)
    }

    fn rule(&mut self, rule: usize, start: usize) -> Ends {
        if let Some(entry) =
            self.growing.iter_mut().find(|entry| (entry.0, entry.1) == (rule, start))
        {
            entry.3 = true;
            return entry.2.clone();
        }
        if let Some(ends) = self.known.get(&(rule, start)) {
            return ends.clone();
        }
        // Feed a left-recursive rule its own matches until they stop growing.
        self.growing.push((rule, start, Ends::new(), false));
        let ends = loop {
            let alternatives = &self.grammar.rules[rule];
            let ends: Ends =
                alternatives.iter().flat_map(|symbols| self.sequence(symbols, start)).collect();
            let (_, _, so_far, recursive) = self.growing.last_mut().unwrap();
            if !*recursive || *so_far == ends {
                break ends;
            }
            *so_far = ends;
        };
        self.growing.pop();
        // Inside a rule that is still growing here, the result may be partial.
        if !self.growing.iter().any(|entry| entry.1 == start && entry.3) {
            self.known.insert((rule, start), ends.clone());
        }
        ends
    }

    fn sequence(&mut self, symbols: &[Symbol], start: usize) -> Ends {
        symbols.iter().fold(Ends::from([start]), |starts, symbol| {
            starts.into_iter().flat_map(|start| self.symbol(symbol, start)).collect()
        })
    }

    fn symbol(&mut self, symbol: &Symbol, start: usize) -> Ends {
        let rest = &self.text[start..];
        let len = match symbol {
            Symbol::Rule(rule) => return self.rule(*rule, start),
            Symbol::Class(class) => rest.chars().next().filter(|&c| class(c)).map(char::len_utf8),
            Symbol::Text(text) => rest.starts_with(text).then_some(text.len()),
            Symbol::Not(symbol) => self.symbol(symbol, start).is_empty().then_some(0),
            Symbol::End => rest.is_empty().then_some(0),
        };
        len.map(|len| start + len).into_iter().collect()
    }
}
