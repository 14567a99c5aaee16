//! Import declarations, `import(…)` and `require(…)`.

use alloc::vec::Vec;

use super::place::{Place, depth_change};
use super::{Import, ImportKind, Phase};
use crate::describe::kind_id::KindId;
use crate::route::goal_finder::Eager;
use crate::route::reader::Reader;
use crate::syntax::automaton::Meaning;
use crate::{Lexer, Span};

/// Adds what the `keywords` import, and each `require` in the text that `start` is in.
pub(super) fn add_all<'a>(
    start: Place<'a, '_>,
    keywords: &[Place<'a, '_>],
    lexer: &Lexer<'a>,
    imports: &mut Vec<Import<'a>>,
) {
    let (mut calls, mut later) = (Vec::new(), Vec::new());
    imports.reserve(keywords.len());
    for &keyword in keywords {
        let mut open = keyword.next();
        let phase = if open.eat(".") { eat_phase(&mut open) } else { None };
        if open.is("(") {
            calls.push(Call { keyword, phase, open, close: open });
        } else {
            imports.extend(declaration(keyword));
        }
    }
    for call in calls.iter_mut().rev() {
        call.close = closing_paren(call.open, &mut later);
    }
    let mut follower = None;
    imports.extend(calls.iter().filter_map(|call| call.import(lexer, &mut follower)));

    // Its `q` is so rare that this beats a search for the word, which takes long to set up.
    let text = start.source();
    let offsets = memchr::memchr_iter(b'q', text)
        .filter(|&at| text[at.saturating_sub(2)..].starts_with(b"require"));
    imports.extend(offsets.filter_map(|offset| require(start.at_offset(offset)?)));
}

fn eat_phase(place: &mut Place<'_, '_>) -> Option<Phase> {
    let phases = [("defer", Phase::Defer), ("source", Phase::Source)];
    phases.into_iter().find_map(|(word, phase)| place.eat(word).then_some(phase))
}

fn declaration<'a>(keyword: Place<'a, '_>) -> Option<Import<'a>> {
    let mut place = keyword.next();
    if place.is_literal() {
        return from_specifier(keyword, place, false);
    }
    let (mut type_only, mut phase) = (false, None);
    // In `import type from "a"` and `import type, { b } from "a"`, that word is a name.
    let (is_word, second) = (place.is_word(), place.next());
    if is_word
        && !(second.is(",") || second.is("=") || second.is("from") && second.next().is_literal())
    {
        (type_only, phase) =
            if place.eat("type") { (true, None) } else { (false, eat_phase(&mut place)) };
    }
    if place.is_word() {
        place = place.next();
        if place.eat("=") {
            let (specifier, close) = required(place)?;
            let first =
                Some(keyword.previous()).filter(|word| word.is("export")).unwrap_or(keyword);
            let statement = first.through(with_semicolon(close));
            return Some(Import {
                type_only,
                ..Import::of(ImportKind::Import, specifier, statement)
            });
        }
        place.eat(",");
    }
    if place.eat("*") && place.eat("as") {
        place = place.next();
    } else if place.eat("{") {
        while place.is(",") || place.is_word() || place.is_literal() {
            place = place.next();
        }
        place.eat("}");
    }
    place.eat("from").then_some(())?;
    Some(Import { phase, ..from_specifier(keyword, place, type_only)? })
}

/// The declaration that starts at `keyword`, and goes on from its `specifier` with any attributes.
pub(super) fn from_specifier<'a>(
    keyword: Place<'a, '_>,
    specifier: Place<'a, '_>,
    type_only: bool,
) -> Option<Import<'a>> {
    specifier.is_literal().then_some(())?;
    let (mut last, word, mut attributes) = (specifier, specifier.next(), Vec::new());
    if (word.is("with") || word.is("assert") && !word.follows_line_break()) && word.next().is("{") {
        last = word.next().next();
        while let Some(key) = last.name()
            && last.next().is(":")
            && let Some(value) = last.next().next().literal()
        {
            attributes.push((key, value));
            last = last.next().next().next();
            last.eat(",");
        }
    }
    let statement = keyword.through(with_semicolon(last));
    Some(Import { type_only, attributes, ..Import::of(ImportKind::Import, specifier, statement) })
}

/// The `;` after `last`, or else that.
pub(super) fn with_semicolon<'a, 'l>(last: Place<'a, 'l>) -> Place<'a, 'l> {
    if last.next().is(";") { last.next() } else { last }
}

/// The literal and the `)` of a `require("a")` that starts at `place`.
fn required<'a, 'l>(mut place: Place<'a, 'l>) -> Option<(Place<'a, 'l>, Place<'a, 'l>)> {
    (place.eat("require") && place.eat("(") && place.is_literal()).then_some(())?;
    let mut close = place.next();
    close.eat(",");
    close.is(")").then_some((place, close))
}

fn require<'a>(word: Place<'a, '_>) -> Option<Import<'a>> {
    let (specifier, close) = required(word)?;
    let before = word.previous();
    // `import a = require("b")` is listed already.
    let head = before.previous().previous();
    let keyword = if head.is("type") { head.previous() } else { head };
    let is_declaration = before.is("=") && keyword.is("import") && !keyword.follows_dot();
    let is_call =
        !word.follows_dot() && (!before.is("new") || before.follows_dot()) && !is_declaration;
    is_call.then(|| Import::of(ImportKind::Require, specifier, word.through(close)))
}

/// An `import(`, which may turn out to be a method.
struct Call<'a, 'l> {
    keyword: Place<'a, 'l>,
    phase: Option<Phase>,
    open: Place<'a, 'l>,
    close: Place<'a, 'l>,
}

impl<'a> Call<'a, '_> {
    /// `follower` only moves forward, so it reads the text once at most.
    fn import(
        &self,
        lexer: &Lexer<'a>,
        follower: &mut Option<(Reader<'a>, Eager)>,
    ) -> Option<Import<'a>> {
        let Self { keyword, phase, open, close } = *self;
        let is_plain = match lexer.options.dialect.has_types() {
            true => keyword.previous().is("await") && !keyword.follows_line_break(),
            false => !close.next().is("{"),
        };
        let meaning = if is_plain || phase.is_some() {
            Meaning::Value
        } else {
            let (reader, finder) =
                follower.get_or_insert_with(|| (Reader::new(*lexer), Eager::new(lexer)));
            while reader.lexer.offset < keyword.span().range().end {
                reader.next_token::<true>(finder);
            }
            finder.tracker.automaton.meaning_of_import()
        };
        let (argument, type_only) = (open.next(), meaning == Meaning::Type);
        let mut import = Import {
            phase,
            type_only,
            ..Import::of(ImportKind::DynamicImport, argument, keyword.through(close))
        };
        if import.specifier.is_none() || !argument.next().is(")") && !argument.next().is(",") {
            (import.specifier, import.span) =
                (None, Span::new(open.span().end, close.span().start));
        }
        (meaning != Meaning::Key).then_some(import)
    }
}

/// The mate of `open`. The calls after it are known, and `later` has their parentheses' indices, the
/// nearest last. Passing over those keeps the time linear, however they nest.
fn closing_paren<'a, 'l>(open: Place<'a, 'l>, later: &mut Vec<(usize, usize)>) -> Place<'a, 'l> {
    let (mut place, mut depth) = (open, 1);
    while depth > 0 && place.id() != KindId::END {
        place = place.at(place.index + 1);
        match later.pop_if(|(inner, _)| *inner == place.index) {
            Some((_, close)) => place = place.at(close),
            None => depth += depth_change(place.id()),
        }
    }
    later.push((open.index, place.index));
    place
}

impl<'a> Import<'a> {
    fn of(kind: ImportKind, specifier: Place<'a, '_>, statement: Span<u32>) -> Self {
        let (specifier, span) = (specifier.literal(), specifier.span());
        Self {
            kind,
            specifier,
            span,
            statement,
            type_only: false,
            phase: None,
            attributes: Vec::new(),
        }
    }
}
