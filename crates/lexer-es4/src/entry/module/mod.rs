//! What a text imports and exports.
//!
//! The text is lexed as usual, and its ids are searched for `import` and `export`. What follows those is read
//! directly. The automaton runs only to find where a declaration ends, and what an `import(` is.

mod exports;
mod extent;
mod imports;
mod place;

use alloc::vec::Vec;

use self::place::{Document, Place, Source};
use crate::describe::kind_id::KindId;
use crate::entry::tokens::{Fill, fill_for};
use crate::{Dialect, Error, Keyword, Kind, Lexer, Options, Span, Text, TokenList};

/// What a text of JavaScript, JSX, TypeScript or TSX imports and exports, in the order of the text.
///
/// A broken text gives what was found, and its errors. Only lexical errors are seen. ES4 has no modules,
/// and gives only its errors.
///
/// ```
/// use lexer_es4::{Dialect, Module};
///
/// let text = "import type { A } from 'a'; export const b = new Map<A, V>(), { c } = await import('d');";
/// let module = Module::scan(text, Dialect::Ts);
///
/// let imports = module.imports.iter().map(|it| (it.specifier.unwrap().to_string(), it.type_only));
/// assert!(imports.eq([("a".into(), true), ("d".into(), false)]));
/// assert!(module.exports.iter().map(|export| export.name).eq(["b", "c"]));
/// assert_eq!(&text[module.imports[1].statement], "import('d')");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Module<'a> {
    /// Each mention of another module.
    pub imports: Vec<Import<'a>>,
    /// Each name that the text itself exports. What a namespace exports is not the text's, and TypeScript's
    /// `export =` has no name. An overloaded function is there once for each signature.
    pub exports: Vec<Export<'a>>,
    /// Those of its error tokens.
    pub errors: Vec<Error>,
}

/// A mention of another module.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Import<'a> {
    /// How it is written.
    pub kind: ImportKind,
    /// The module's name, unless `import(…)` is given something else than a literal.
    pub specifier: Option<Text<'a>>,
    /// The literal with its quotes, or else all that is between the parentheses.
    pub span: Span<u32>,
    /// The whole declaration with any `;`, or the whole call.
    pub statement: Span<u32>,
    /// Whether it is `import type` or `export type`, or an `import(…)` in a type. `import { type A }` is not,
    /// since that may still load the module.
    pub type_only: bool,
    /// What `import defer`, `import source` or their calls ask for.
    pub phase: Option<Phase>,
    /// The keys and values in a declaration's `with { … }`, or in the older `assert { … }`.
    pub attributes: Vec<(Text<'a>, Text<'a>)>,
}

/// How an [`Import`] is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ImportKind {
    /// A declaration: `import … from`, `import "a"`, `export … from` or `import a = require(…)`.
    Import,
    /// `import(…)`.
    DynamicImport,
    /// A call of the name `require` on one literal.
    Require,
}

/// How far an [`Import`] asks for its module to be loaded, if not all the way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Phase {
    /// It is linked, and runs when it is first used.
    Defer,
    /// It is only compiled.
    Source,
}

/// An exported name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Export<'a> {
    /// The name; or `default`; or `*` for `export * from`.
    pub name: Text<'a>,
    /// Where that is written.
    pub span: Span<u32>,
    /// The whole declaration, from `export` on, with any `;`.
    pub statement: Span<u32>,
    /// Whether it is marked with `type`, or is declared by `type` or `interface`.
    pub type_only: bool,
}

impl<'a> Module<'a> {
    /// Reads `text`.
    #[inline(always)]
    #[must_use]
    pub fn scan(text: &'a str, options: impl Into<Options>) -> Self {
        let lexer = Lexer::new(text, options);
        Self::of(Source::Valid(text), lexer, fill_for(&lexer))
    }

    /// The same for bytes. A token or comment that is not UTF-8 is an error.
    ///
    /// ```
    /// use lexer_es4::{Dialect, Module};
    ///
    /// let module = Module::scan_bytes(b"require('a'); // caf\xE9", Dialect::Js);
    /// assert_eq!((module.imports.len(), module.errors.len()), (1, 1));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn scan_bytes(bytes: &'a [u8], options: impl Into<Options>) -> Self {
        let lexer = Lexer::from_bytes(bytes, options);
        Self::of(Source::Bytes(bytes), lexer, fill_for(&lexer))
    }

    fn of(source: Source<'a>, lexer: Lexer<'a>, fill: Fill) -> Self {
        // Most code has a token for every three to ten bytes.
        let (lexer, mut list) = (
            lexer.without_trivia(),
            TokenList::with_capacity(source.bytes().len().min(1 << 24) / 3),
        );
        list.fill_from(lexer, fill);
        let errors = list.errors.iter().map(|&(_, error)| error).collect();
        let mut module = Self { errors, ..Self::default() };
        if lexer.options.dialect != Dialect::Es4 {
            let document = Document { list, source };
            let start = Place::first(&document);
            let (imports, exports) = keywords(start);
            imports::add_all(start, &imports, &lexer, &mut module.imports);
            exports::add_all(&exports, &lexer, &mut module);
            module.imports.sort_by_key(|import| import.span.start);
        }
        module
    }
}

/// Each `import`, and each `export` outside all braces. Neither comes after a dot.
fn keywords<'a, 'l>(start: Place<'a, 'l>) -> (Vec<Place<'a, 'l>>, Vec<Place<'a, 'l>>) {
    let [import, export] = [Keyword::Import, Keyword::Export]
        .map(|word| KindId::of(Kind::Keyword(word)).index() as u8);
    let (ids, mut imports, mut exports) = (start.ids(), Vec::new(), Vec::new());
    let (mut depth, mut counted) = (0, 0);
    let mut depth_at = |index: usize| {
        let count = |id: KindId| {
            memchr::memchr_iter(id.index() as u8, &ids[counted..index]).count().cast_signed()
        };
        (depth, counted) = (depth + count(KindId::OPEN_BRACE) - count(KindId::CLOSE_BRACE), index);
        depth
    };
    for place in memchr::memchr2_iter(import, export, ids).map(|index| start.at(index)) {
        match ids[place.index] {
            _ if place.follows_dot() => {}
            id if id == import => imports.push(place),
            _ => exports.push((place, depth_at(place.index))),
        }
    }
    // If the braces do not balance, the layout is the better witness.
    let is_broken = exports.iter().any(|&(_, depth)| depth != 0) && depth_at(ids.len()) != 0;
    let is_outside =
        |&(place, depth): &(Place<'_, '_>, isize)| depth == 0 || is_broken && place.starts_line();
    (imports, exports.into_iter().filter(is_outside).map(|(place, _)| place).collect())
}
