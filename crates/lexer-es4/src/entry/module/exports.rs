//! Export declarations.

use alloc::vec::Vec;

use super::extent::Extent;
use super::imports::{from_specifier, with_semicolon};
use super::place::Place;
use super::{Export, Module};
use crate::syntax::automaton::Stretch;
use crate::{Lexer, Span};

/// Adds what the `keywords` export, and the modules that they take it from.
pub(super) fn add_all<'a>(keywords: &[Place<'a, '_>], lexer: &Lexer<'a>, module: &mut Module<'a>) {
    let Some(first) = keywords.first() else { return };
    module.exports.reserve(keywords.len());
    let mut lister = Lister { extent: Extent::new(lexer), module };
    for (nth, &keyword) in keywords.iter().enumerate() {
        lister.extent.limit =
            keywords.get(nth + 1).map_or(first.ids().len() - 1, |next| next.index);
        let known = lister.module.exports.len();
        let statement = lister.statement(keyword);
        lister.module.exports[known..].iter_mut().for_each(|export| export.statement = statement);
    }
}

struct Lister<'a, 'm> {
    extent: Extent<'a>,
    module: &'m mut Module<'a>,
}

impl<'a> Lister<'a, '_> {
    /// Adds the name at `place`, unless a broken text has none there.
    fn add(&mut self, place: Place<'a, '_>, type_only: bool) {
        if (place.is_word() || place.is_literal() || place.is("*"))
            && place.index < self.extent.limit
            && let Some(name) = place.name()
        {
            self.module.exports.push(Export {
                name,
                span: place.span(),
                statement: place.span(),
                type_only,
            });
        }
    }

    /// Adds the names of the statement at `keyword`, and returns its span.
    fn statement(&mut self, keyword: Place<'a, '_>) -> Span<u32> {
        let mut place = keyword.next();
        let type_only = (place.next().is("{") || place.next().is("*")) && place.eat("type");
        let last = if place.is("*") {
            let name = if place.next().is("as") { place.next().next() } else { place };
            self.add(name, type_only);
            name
        } else if place.is("{") {
            self.list(place.next(), type_only)
        } else {
            return keyword.through(self.declaration(place));
        };
        let mut specifier = last.next();
        match specifier.eat("from").then(|| from_specifier(keyword, specifier, type_only)).flatten()
        {
            Some(import) => self.module.imports.push_mut(import).statement,
            None => keyword.through(with_semicolon(last)),
        }
    }

    /// Adds the names in `{ a, type b as c }` from `place` on. Returns the last token.
    fn list<'l>(&mut self, mut place: Place<'a, 'l>, type_only: bool) -> Place<'a, 'l> {
        loop {
            // The last word is the name. `as` brings two, so an even count means that `type` is a modifier.
            let (first, mut last, mut count) = (place, place, 0);
            while place.index < self.extent.limit && (place.is_word() || place.is_literal()) {
                (last, place, count) = (place, place.next(), count + 1);
            }
            if count > 0 {
                self.add(last, type_only || count % 2 == 0 && first.is("type"));
            }
            if !place.eat(",") {
                return if place.is("}") { place } else { place.previous() };
            }
        }
    }

    /// Adds the names of a declaration or of `default`. Returns the last token.
    fn declaration<'l>(&mut self, start: Place<'a, 'l>) -> Place<'a, 'l> {
        let is_default = start.is("default");
        let first = if is_default { start.next() } else { start };
        let keyword = self.past_modifiers(first);
        let mut name = keyword.next();
        let names_itself = name.is_word() && !name.follows_line_break();
        let (is_declaration, type_only) = match keyword.written() {
            b"function" | b"class" => (true, false),
            b"interface" => (names_itself, names_itself),
            _ if is_default => (false, false),
            b"var" | b"let" | b"const" => return self.declarators(name),
            b"type" => (true, true),
            b"import" => (true, !name.next().is("=") && name.eat("type")),
            b"enum" | b"namespace" | b"module" => (true, false),
            _ => return start,
        };
        name.eat("*");
        let name = if is_default { start } else { name };
        self.add(name, type_only);
        if is_declaration {
            let last = self.extent.skim(keyword, Stretch::Statement);
            last.unwrap_or_else(|| self.extent.last_of_declaration(keyword, name))
        } else {
            let last = self.extent.skim(start, Stretch::Value);
            last.unwrap_or_else(|| {
                with_semicolon(self.extent.end(first, Stretch::Value).previous())
            })
        }
    }

    /// The first token that is no decorator, and no word such as `declare`.
    fn past_modifiers<'l>(&self, mut place: Place<'a, 'l>) -> Place<'a, 'l> {
        while place.index < self.extent.limit {
            let next = place.next();
            place = match place.written() {
                b"declare" | b"abstract" | b"async"
                    if next.is_word() && !next.follows_line_break() =>
                {
                    next
                }
                b"const" if next.is("enum") => next,
                b"@" => {
                    let mut part = next;
                    while part.index < self.extent.limit
                        && (!part.is("class") || part.follows_dot())
                    {
                        part = part.mate(self.extent.limit).next();
                    }
                    part
                }
                _ => break,
            };
        }
        place
    }

    /// Adds the names in `a = 1, { b }: T = c`. Returns the last token.
    fn declarators<'l>(&mut self, mut place: Place<'a, 'l>) -> Place<'a, 'l> {
        loop {
            let after = self.pattern(place);
            if let Some(last) = self.extent.skim(after.previous(), Stretch::Declarator) {
                return last;
            }
            place = self.extent.end(after, Stretch::Declarator);
            if !place.eat(",") {
                return with_semicolon(place.previous());
            }
        }
    }

    /// Adds the names that a pattern binds, or one name. Returns the token after it.
    fn pattern<'l>(&mut self, mut place: Place<'a, 'l>) -> Place<'a, 'l> {
        // For each open bracket, whether it is an object's.
        let mut open = Vec::new();
        while place.index < self.extent.limit {
            let is_key_due =
                open.last() == Some(&true) && matches!(place.previous().written(), b"{" | b",");
            match place.written() {
                b"[" if is_key_due => place = place.mate(self.extent.limit),
                text if is_key_due && text != b"}" && place.next().is(":") => {}
                bracket @ (b"{" | b"[") => open.push(bracket == b"{"),
                _ if place.is_word() => self.add(place, false),
                _ if open.is_empty() => break,
                b"}" | b"]" => _ = open.pop(),
                b"=" => place = self.extent.end(place, Stretch::Declarator).previous(),
                b"," | b":" | b"..." => {}
                _ => break,
            }
            place = place.next();
            if open.is_empty() {
                break;
            }
        }
        place
    }
}
