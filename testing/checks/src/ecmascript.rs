//! `lexer-es4` against its grammars, against the program generator, and against itself.

use lexer_es4::{
    Comment, Dialect, ErrorKind, Exception, Goal, Kind, Lexer, Module, Number, Options, Punctuator,
    Resumable, Role, Roles, Text, Token, TokenList, Value, tokenize_bytes, tokenize_with,
};
use num_bigint::BigUint;
use oracle::ecmascript::{self as grammar, Element, Language};
use oracle::generate::program::{Program, Slash};

/// The languages whose lexical grammars the oracle has.
pub const LANGUAGES: [Language; 3] = [Language::Es4, Language::Script, Language::Module];

/// Those, and the ones that add to JavaScript.
pub const EVERY_LANGUAGE: [Language; 6] =
    [Language::Es4, Language::Script, Language::Module, Language::Jsx, Language::Ts, Language::Tsx];

/// The errors that stand for something missing.
const GAPS: [ErrorKind; 3] =
    [ErrorKind::UnterminatedElement, ErrorKind::MalformedTag, ErrorKind::MismatchedTag];

fn dialect(language: Language) -> Dialect {
    match language {
        Language::Es4 => Dialect::Es4,
        Language::Script | Language::Module => Dialect::Js,
        Language::Jsx => Dialect::Jsx,
        Language::Ts => Dialect::Ts,
        Language::Tsx => Dialect::Tsx,
    }
}

/// The options that select `language`.
pub fn options(language: Language) -> Options {
    Options::new(dialect(language)).module(language.is_module())
}

/// A token, decoded into the oracle's terms.
#[must_use]
pub fn element(token: Token, source: &[u8], language: Language) -> Element {
    let units = |text: Text<'_>| {
        let units: Vec<u16> = text.code_units().collect();
        assert_eq!(text.to_str().as_deref(), String::from_utf16(&units).ok().as_deref());
        units
    };
    match (token.kind, Value::of(token, source, dialect(language))) {
        (Kind::LineBreak, None) => Element::LineBreak,
        (Kind::EndOfInput, None) => Element::EndOfInput,
        (Kind::Keyword(keyword), None) => Element::Keyword(keyword.to_string()),
        (Kind::Punctuator(punctuator), None) => Element::Punctuator(punctuator.to_string()),
        (Kind::Number(Number::F64(value)), None) => Element::F64(value.to_bits()),
        (Kind::Number(Number::F32(value)), None) => Element::F32(value.to_bits()),
        (Kind::Number(Number::Long(value)), None) => Element::Long(value),
        (Kind::Number(Number::Ulong(value)), None) => Element::Ulong(value),
        (Kind::NegatedMinLong, None) => Element::NegatedMinLong,
        (Kind::Error(error), None) if error.exception() == Exception::RangeError => {
            Element::RangeError
        }
        (Kind::Error(_), None) => Element::SyntaxError,
        (Kind::Identifier, Some(Value::Name(name))) => Element::Identifier(units(name)),
        (Kind::PrivateName, Some(Value::Name(name))) => Element::PrivateName(units(name)),
        (Kind::String | Kind::JsxString | Kind::JsxText, Some(Value::String(text))) => {
            Element::String(units(text))
        }
        (Kind::RegExp, Some(Value::RegExp { body, flags })) => {
            Element::RegExp(body.into(), units(flags))
        }
        (Kind::Template(_), Some(Value::Template { cooked, raw })) => {
            Element::Template(cooked.map(units), units(raw))
        }
        (Kind::BigInt, Some(Value::BigInt { radix, digits })) => {
            let digits = String::from_utf16_lossy(&units(digits));
            Element::BigInt(
                BigUint::parse_bytes(digits.as_bytes(), radix).expect("they are digits"),
            )
        }
        other => panic!("a token and a value that do not go together: {other:?}"),
    }
}

/// Up to the first error, the lexer gives the grammar's elements. Each bit of `choices` picks a
/// goal, or whether a `}` resumes a template.
pub fn check_grammar(text: &str, language: Language, mut choices: u64) {
    let (mut ours, mut theirs) =
        (Lexer::new(text, options(language)), grammar::Lexer::new(text, language));
    let mut last = Kind::LineBreak;
    loop {
        choices = choices.rotate_right(1);
        let (token, goal) = match (last, choices & 1 == 1) {
            (Kind::Number(_) | Kind::NegatedMinLong | Kind::BigInt, _) => {
                (ours.next_token(Goal::Num), grammar::Goal::Num)
            }
            (Kind::Punctuator(Punctuator::CloseBrace), true) if language != Language::Es4 => {
                (ours.resume_template().expect("a brace came last"), grammar::Goal::TemplateTail)
            }
            (_, true) => (ours.next_token(Goal::Re), grammar::Goal::Re),
            (_, false) => (ours.next_token(Goal::Div), grammar::Goal::Div),
        };
        let (expected, start, end) = theirs.next(goal);
        assert_eq!(
            element(token, text.as_bytes(), language),
            expected,
            "{text:?} as {language:?}, {goal:?}"
        );
        if matches!(token.kind, Kind::Error(_)) {
            return;
        }
        assert_eq!(token.span.range(), start..end, "{token:?} in {text:?} as {language:?}");
        if token.kind == Kind::EndOfInput {
            return;
        }
        last = token.kind;
    }
}

/// ES4's conversions from strings give what their grammars give.
pub fn check_conversions(text: &str) {
    let utf16: Vec<u16> = text.encode_utf16().collect();
    let found = [lexer_es4::string_to_number(text), lexer_es4::string_to_number(&utf16)];
    assert_eq!(found.map(f64::to_bits), [grammar::string_to_number(text); 2], "{text:?}");
    let found = [lexer_es4::parse_float(text), lexer_es4::parse_float(&utf16)];
    assert_eq!(found.map(f64::to_bits), [grammar::parse_float(text); 2], "{text:?}");
}

/// With trivia, the spans tile `bytes`; and without, the other tokens are the same. Every entry
/// point gives the same tokens. Roles, imports and exports are consistent with them.
pub fn check_tiling(bytes: &[u8], language: Language) {
    let context = || format!("{} as {language:?}", bytes.escape_ascii());
    let (mut offset, mut merged) = (0, Vec::new());
    for mut token in tokenize_bytes(bytes, options(language).trivia(true)) {
        let range = token.span.range();
        assert_eq!(range.start, std::mem::replace(&mut offset, range.end), "{}", context());
        let is_gap = matches!(token.kind, Kind::Error(error) if GAPS.contains(&error.kind()));
        assert_eq!(range.is_empty(), is_gap || token.kind == Kind::EndOfInput, "{}", context());
        match token.kind {
            Kind::Error(error) => {
                assert!(
                    range.start <= error.span().start && error.span().end <= range.end,
                    "{}",
                    context()
                );
            }
            _ => assert!(str::from_utf8(&bytes[range]).is_ok(), "{}", context()),
        }
        match token.kind {
            Kind::Comment(Comment::MultiLineBlock) => token.kind = Kind::LineBreak,
            Kind::Comment(_) | Kind::WhiteSpace => continue,
            _ => _ = element(token, bytes, language),
        }
        if token.kind == Kind::LineBreak {
            merged.pop_if(|last: &mut Token| last.kind == Kind::LineBreak);
        }
        merged.push(token);
    }
    assert_eq!(
        (offset, merged.last().map(|last| last.kind)),
        (bytes.len(), Some(Kind::EndOfInput))
    );

    let mut list = TokenList::new();
    for options in [true, false].map(|trivia| options(language).trivia(trivia)) {
        list.fill_bytes(bytes, options);
        assert!(list.iter(bytes).eq(tokenize_bytes(bytes, options)), "{}", context());
        // `Resumable` has no kernel, and follows every token where the others look back.
        if let Ok(text) = str::from_utf8(bytes) {
            assert!(list.iter(text).eq(Resumable::new(text, options)), "{}", context());
        }
        check_roles(bytes, options);
    }

    check_module(bytes, options(language));

    // A merged line break starts earlier than its last piece.
    let view = |token: Token| {
        (token.kind, (token.kind != Kind::LineBreak).then_some(token.span.start), token.span.end)
    };
    let plain: Vec<_> = tokenize_bytes(bytes, options(language)).map(view).collect();
    assert_eq!(plain, merged.into_iter().map(view).collect::<Vec<_>>(), "{}", context());
}

/// Roles change no token, every word has one, and the tables give those that the rules give.
fn check_roles(bytes: &[u8], options: Options) {
    let context = || format!("{} with {options:?}", bytes.escape_ascii());
    let found: Vec<_> = Roles::from_bytes(bytes, options).collect();
    assert!(
        found.iter().map(|&(token, _)| token).eq(tokenize_bytes(bytes, options)),
        "{}",
        context()
    );
    for &(token, role) in found.iter().filter(|_| options.dialect() != Dialect::Es4) {
        let is_word = matches!(token.kind, Kind::Keyword(_) | Kind::Identifier | Kind::PrivateName);
        let may_have_one = matches!(token.kind, Kind::Punctuator(_));
        assert!(may_have_one || role.is_some() == is_word, "{token:?} in {}", context());
    }
    if let Ok(text) = str::from_utf8(bytes) {
        let mut by_rules = Resumable::new(text, options);
        for token in found {
            assert_eq!(Some(token), by_rules.next_with_role(), "{}", context());
        }
    }
}

/// Each import and export lies in its statement and the text, in order, and the errors are the tokens'.
fn check_module(bytes: &[u8], options: Options) {
    let context = || format!("{} with {options:?}", bytes.escape_ascii());
    let module = Module::scan_bytes(bytes, options);
    let imports: Vec<_> = module.imports.iter().map(|it| (it.span, it.statement)).collect();
    for spans in [imports, module.exports.iter().map(|it| (it.span, it.statement)).collect()] {
        assert!(spans.is_sorted_by_key(|(span, _)| span.start), "{}", context());
        for (span, statement) in spans {
            let places = [statement.start, span.start, span.end, statement.end, bytes.len() as u32];
            assert!(places.is_sorted(), "{span:?} in {statement:?} of {}", context());
        }
    }
    let errors = tokenize_bytes(bytes, options).filter_map(|token| match token.kind {
        Kind::Error(error) => Some(error),
        _ => None,
    });
    assert!(errors.eq(module.errors.iter().copied()), "{}", context());
    if let Ok(text) = str::from_utf8(bytes) {
        assert_eq!(Module::scan(text, options.trivia(true)), module, "{}", context());
    }
}

/// The offset and meaning of each slash that starts a token. There must be no error.
#[must_use]
pub fn slashes(text: &str, language: Language) -> Vec<(usize, Slash)> {
    let slash = |token: Token| match token.kind {
        Kind::RegExp => Some((token.span.range().start, Slash::RegExp)),
        Kind::Punctuator(Punctuator::Slash | Punctuator::SlashEq) => {
            Some((token.span.range().start, Slash::Division))
        }
        Kind::Error(error) => {
            panic!("{error} at {} of this {language:?}:\n{text}", error.span().start)
        }
        _ => None,
    };
    tokenize_with(text, options(language)).filter_map(slash).collect()
}

/// The automatic goal reads each slash as the generator meant it, and the shortcut changes no token.
pub fn check_program(program: &Program, language: Language) {
    let found = slashes(&program.text, language);
    if let Some((_, &(at, meant))) =
        found.iter().zip(&program.slashes).find(|(found, meant)| found != meant)
    {
        panic!("{language:?} misread a {meant:?} after:\n{}", &program.text[..at]);
    }
    assert_eq!(found.len(), program.slashes.len(), "{}", program.text);

    let (text, options) = (&program.text, options(language));
    check_roles(text.as_bytes(), options);
    let by_automaton = Resumable::new(text, options).without_shortcut();
    for (found, expected) in tokenize_with(text, options).zip(by_automaton) {
        let before = &text[..found.span.range().start];
        assert_eq!(found, expected, "the automaton differs as {language:?} after:\n{before}");
    }
}

/// Resumes in `edited` from each state that `text` has before the two differ, and requires the
/// tokens of a full run, and then the roles too. Returns how many states that was without roles.
#[must_use]
pub fn check_resuming(text: &str, edited: &str, options: Options) -> usize {
    let with_roles: Vec<_> = Roles::new(edited, options).collect();
    resume_everywhere(text, edited, options, Resumable::next_with_role, &with_roles);
    let without: Vec<_> = with_roles.iter().map(|&(token, _)| (token, None)).collect();
    resume_everywhere(text, edited, options, |tokens| Some((tokens.next()?, None)), &without)
}

type WithRole = (Token, Option<Role>);

fn resume_everywhere<'a>(
    text: &'a str,
    edited: &'a str,
    options: Options,
    read: fn(&mut Resumable<'a>) -> Option<WithRole>,
    expected: &[WithRole],
) -> usize {
    let common = text.bytes().zip(edited.bytes()).take_while(|(old, new)| old == new).count();
    let (mut tokens, mut kept, mut count) = (Resumable::new(text, options), Vec::new(), 0);
    while let Some(last @ (token, _)) =
        read(&mut tokens).filter(|(token, _)| token.span.range().end <= common)
    {
        kept.push(last);
        if let Some(state) = tokens.state() {
            let mut resumed = Resumable::resume(edited, token.span.range().end, &state);
            assert_eq!(resumed.state().as_ref(), Some(&state));
            let found = kept.iter().copied().chain(std::iter::from_fn(|| read(&mut resumed)));
            assert!(found.eq(expected.iter().copied()), "{text:?} to {edited:?}, from {token:?}");
            count += 1;
        }
    }
    count
}
