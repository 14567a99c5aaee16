//! Finds where a declaration or a value ends, which takes the syntax: a line break may end it or not, and the
//! comma in `new Map<K, V>()` does not.
//!
//! The automaton follows the tokens outside all brackets. Of `f(a, b)` it sees only `f()`, so a function's
//! body costs no more than counting its brackets.

use super::imports::with_semicolon;
use super::place::{Place, depth_change};
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::route::goal_finder::Eager;
use crate::route::reader::GoalFinder;
use crate::syntax::automaton::{StateId, Stretch};
use crate::syntax::nesting::Part;
use crate::{Goal, Kind, Lexer, TemplatePart};

pub(super) struct Extent<'a> {
    lexer: Lexer<'a>,
    /// One for the whole text, so that its budget for reading ahead is too.
    finder: Eager,
    /// The index of the next `export` or of the end, where anything ends at the latest.
    pub(super) limit: usize,
}

impl<'a> Extent<'a> {
    pub(super) fn new(lexer: &Lexer<'a>) -> Self {
        Self { lexer: *lexer, finder: Eager::new(lexer), limit: 0 }
    }

    /// The shortcut: the last token of the statement that goes on after `last`, if no line break, comma or
    /// element on the way leaves a doubt.
    pub(super) fn skim<'l>(
        &self,
        mut last: Place<'a, 'l>,
        stretch: Stretch,
    ) -> Option<Place<'a, 'l>> {
        loop {
            let next = last.next();
            let may_end_body = stretch == Stretch::Statement && last.is("}");
            if next.index >= self.limit {
                return Some(last);
            }
            if next.is(";") {
                return (!may_end_body).then_some(next);
            }
            if may_end_body || next.follows_line_break() {
                if (last.is("}") || last.is(")")) && next.is_word() && !is_infix(next) {
                    return Some(last);
                }
                (is_joint(last) && !last.is(">") || is_joint(next)).then_some(())?;
            }
            let may_be_element = next.is("<") && last.id().kind() != Some(Kind::Identifier);
            if may_be_element && self.lexer.options.dialect.has_jsx()
                || next.is(",") && stretch == Stretch::Declarator && may_be_declarator(next.next())
            {
                return None;
            }
            last = next.mate(self.limit);
        }
    }

    /// The first token after the value, or the rest of a declarator, that starts at `place`.
    pub(super) fn end<'l>(&mut self, mut place: Place<'a, 'l>, stretch: Stretch) -> Place<'a, 'l> {
        self.finder.restart(stretch);
        while place.index < self.limit && depth_change(place.id()) >= 0 {
            let (last, _) = self.follow(place);
            if !self.finder.tracker.automaton.is_in_declarator() {
                break;
            }
            place = last.next();
        }
        place.at(place.index.min(self.limit))
    }

    /// The last token of the declaration of `name` that starts at `keyword`: a function, a class, a type, …
    pub(super) fn last_of_declaration<'l>(
        &mut self,
        keyword: Place<'a, 'l>,
        name: Place<'a, 'l>,
    ) -> Place<'a, 'l> {
        self.finder.restart(Stretch::Statement);
        let mut place = keyword;
        while place.index < self.limit {
            let (last, taken_in) = self.follow(place);
            if place.index > keyword.index.max(name.index)
                && taken_in.is_some_and(StateId::is_between_statements)
            {
                break;
            }
            if last.is("}") && self.finder.tracker.automaton.is_between_statements() {
                return last;
            }
            place = last.next();
        }
        with_semicolon(place.at(place.index.min(self.limit)).previous())
    }

    /// Moves past the token at `place`, and all that it opens. Returns the last token of that, and the state
    /// that took the first.
    fn follow<'l>(&mut self, place: Place<'a, 'l>) -> (Place<'a, 'l>, Option<StateId>) {
        if place.follows_line_break() {
            self.take(KindId::LINE_BREAK, place, Part::Code);
        }
        if place.id() == KindId::LT && self.lexer.options.dialect.has_jsx() {
            self.lexer.move_to(place.span().range().start);
            if self.finder.goal::<true>(&self.lexer, &[]) == Goal::Re {
                return (self.end_of_element(place), self.take(place.id(), place, Part::Element));
            }
        }
        let last = place.mate(self.limit);
        if place.id() == KindId::TEMPLATE_HEAD {
            let whole = KindId::of(Kind::Template(TemplatePart::NoSubstitution));
            return (last, self.take(whole, place, Part::Code));
        }
        let taken_in = self.take(place.id(), place, Part::Code);
        // In a type, `(a: T) =>` goes on and `(A | B) =>` does not, so there the inside matters.
        let first =
            if self.finder.tracker.automaton.is_after_paren_in_type() { 0 } else { last.index };
        for inner in (first.max(place.index + 1)..=last.index).map(|index| place.at(index)) {
            let ends_island = matches!(
                inner.id().plain_kind(),
                Kind::Template(TemplatePart::Middle | TemplatePart::Tail)
            );
            self.take(inner.id(), inner, if ends_island { Part::IslandEnd } else { Part::Code });
        }
        (last, taken_in)
    }

    fn take(&mut self, id: KindId, place: Place<'a, '_>, part: Part) -> Option<StateId> {
        self.finder.follow::<true>(&self.lexer, (id, place.span()), part).ok()?
    }

    /// The last `>` of the element that starts at `place`.
    fn end_of_element<'l>(&self, mut place: Place<'a, 'l>) -> Place<'a, 'l> {
        let mut open = 1;
        while place.index < self.limit && (open > 0 || place.id() != KindId::GT) {
            let before = place.id();
            place = place.mate(self.limit).next();
            match place.id() {
                // That of `</` or `/>`.
                KindId::SLASH => open -= 1,
                // After a name, it would open type arguments.
                KindId::LT
                    if before != KindId::IDENTIFIER && place.next().id() != KindId::SLASH =>
                {
                    open += 1;
                }
                _ => {}
            }
        }
        place
    }
}

/// Whether a word can go on from a closing bracket.
fn is_infix(word: Place<'_, '_>) -> bool {
    matches!(
        word.written(),
        b"as" | b"extends" | b"implements" | b"in" | b"instanceof" | b"satisfies"
    )
}

/// Whether no statement can start with this token, nor end with it unless it is `>`.
fn is_joint(place: Place<'_, '_>) -> bool {
    use Terminal::{Arrow, Assign, Colon, Comma, Dot, Question};
    matches!(place.terminal(), Some(Arrow | Assign | Colon | Comma | Dot | Question))
        || place.is("|")
        || place.is("&")
        || place.is(">")
}

/// Whether what comes after a comma may be a declarator, as `B` in `<A, B>` is not.
fn may_be_declarator(place: Place<'_, '_>) -> bool {
    !place.is_word()
        || !matches!(place.next().written(), [b'>' | b'<' | b'.' | b'|' | b'[', ..] | b"extends")
        || place.next().follows_line_break()
}
