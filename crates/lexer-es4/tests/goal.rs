//! The automatic goal.

use checks::ecmascript::{EVERY_LANGUAGE, check_program, options, slashes};
use lexer_es4::{Dialect, Kind, Resumable, tokenize_with};
use oracle::ecmascript::Language;
use oracle::generate::program::{Slash, program};
use oracle::seeded;

#[test]
fn slash_cases() {
    for line in include_str!("cases/es4-slashes.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let found = slashes(case["text"].as_str().unwrap(), Language::Es4);
        let name = |(_, slash): &(usize, Slash)| if *slash == Slash::RegExp { "re" } else { "div" };
        assert_eq!(
            case["slashes"],
            serde_json::json!(found.iter().map(name).collect::<Vec<_>>()),
            "{line}"
        );
    }
}

#[test]
fn generated_programs() {
    let (mut programs, mut count) = (0, 0);
    for language in EVERY_LANGUAGE {
        seeded(20_000, |dice| {
            let program = program(dice, language);
            check_program(&program, language);
            (programs, count) = (programs + 1, count + program.slashes.len());
        });
    }
    assert!(count > 5 * programs, "only {count} slashes in {programs} programs");
}

/// Each line has one `/a/g`. Before it is `R` if that is a regular expression, and `D` if not.
#[track_caller]
fn assert_reads(language: Language, lines: &str) {
    for line in lines.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let expected = if line.contains("R/") { Slash::RegExp } else { Slash::Division };
        let text = line.replace("R/", "/").replace("D/", "/").replace('⏎', "\n");
        let (at, found) = slashes(&text, language)[0];
        assert_eq!(found, expected, "{line}");
        // Or the shortcut would hide a fault in the rules.
        let mut by_automaton = Resumable::new(&text, options(language)).without_shortcut();
        let token = by_automaton.find(|token| token.span.range().start == at).unwrap();
        assert_eq!(token.kind == Kind::RegExp, expected == Slash::RegExp, "the automaton: {line}");
    }
}

#[test]
fn hard_scripts() {
    assert_reads(
        Language::Script,
        "
        x = y => {} ⏎ R/a/g
        x = class {} ⏎ D/a/g
        class A extends {} {} R/a/g
        async ⏎ function f() {} R/a/g
        x = async function () {} D/a/g
        function* f() { yield R/a/g }
        function* f() { () => yield D/a/g }
        function* f() { function g(x = yield D/a/g) {} }
        function* f() { ({ *[yield R/a/g]() {} }) }
        f(async x => await R/a/g)
        f(async x => x, await D/a/g)
        c ? async x => x : await D/a/g
        async function f() { class A { x = await D/a/g } }
        class A { async ⏎ m() { await D/a/g } }
        for (var f = async x => x in await D/a/g);
        for (of of R/a/g);
        for (let of of of D/a/g);
        for (async of => await R/a/g;;);
        x ⏎ of D/a/g
        let ⏎ x ⏎ R/a/g
        if (c) let ⏎ x ⏎ D/a/g
        while (c) let ⏎ x ⏎ D/a/g
        do ; while (c) let ⏎ x ⏎ R/a/g
        var x = y++ ⏎ (z), w ⏎ D/a/g
        var x = y ⏎ (z), w ⏎ R/a/g
        function* f() { yield ⏎ {} R/a/g }
        async ⏎ function f() { await D/a/g }
        let ⏎ ++R/a/g.b
        let ⏎ ? a : {} D/a/g
        let++ D/a/g
        a: let ⏎ x ⏎ D/a/g
        do while (a) let ⏎ x ⏎ D/a/g; while (b)
        var [a] = b, c ⏎ R/a/g
        var {a} = b, c ⏎ R/a/g
        class A { x = () => {} ⏎ in ⏎ async *m() { yield R/a/g } }
        class A { @async m() { await D/a/g } }
        a?.(b)?.[c] ⏎ D/a/g
        x?.return D/a/g
        `${ {} D/a/g }`
        `${x}${ R/a/g }`
        switch (x) { case c ? {} : {}: {} R/a/g }
        ",
    );
}

#[test]
fn hard_modules() {
    assert_reads(
        Language::Module,
        "
        await R/a/g
        import from from 'from' ⏎ R/a/g
        export * as from from 'm' ⏎ R/a/g
        export { x as class } ⏎ R/a/g
        export default class {} R/a/g
        export default {} D/a/g
        import.meta ⏎ D/a/g
        import('m') ⏎ D/a/g
        import { a } from 'm' ⏎ R/a/g
        import a, * as b from 'm' ⏎ R/a/g
        ",
    );
}

#[test]
fn broken_code_does_not_spoil_what_follows() {
    assert_reads(
        Language::Script,
        "
        f(x, [1 ⏎ if (c) R/a/g
        { f(x } R/a/g
        ) ] } } x = {} D/a/g
        `${ f( }` D/a/g
        `${ a {} D/a/g }`
        x = function () { import { a ; } D/a/g
        x = function () { `${ a++ `${b}` }` } D/a/g
        x = function () { `${ a ; }` } D/a/g
        x = function () { ({ `${a}` }) } D/a/g
        ",
    );
}

#[test]
fn nesting_has_no_cap() {
    let depth = 200_000;
    let text =
        format!("{}{} /a/g", "if (function () { ".repeat(depth), "})0 ;".repeat(depth - 1) + "})");
    assert_eq!(slashes(&text, Language::Es4), [(text.len() - 4, Slash::RegExp)]);
}

#[test]
fn a_parenthesis_finds_its_mate_however_far_back() {
    for count in [1, 100, 200, 400, 1_000_000] {
        let (open, close) = ("(".repeat(count), ")".repeat(count));
        let lines = format!(
            "if {open}a{close} R/a/g \n f {open}a{close} D/a/g \n a.if {open}a{close} D/a/g"
        );
        assert_reads(Language::Script, &lines);
    }
}

#[test]
fn where_the_last_tokens_could_mislead() {
    let lines = "
        a.return D/a/g
        a. ⏎ if (b) D/a/g
        if ⏎ (a) R/a/g
        for await (a of b) R/a/g
        if (f(function () { g() })) R/a/g
        if (a) ++R/a/g.b
        a ⏎ ++R/a/g.b
        a[0]++ D/a/g
        var a, b ⏎ R/a/g
        var a = f() ⏎ D/a/g
        import 'm' ⏎ R/a/g
        for (const x of R/a/g);
        ";
    for language in [Language::Module, Language::Jsx, Language::Ts, Language::Tsx] {
        assert_reads(language, lines);
    }
    assert_reads(Language::Ts, "x as void D/a/g \n let x: A.B ⏎ R/a/g \n let x: T[] ⏎ R/a/g");
    assert_reads(Language::Es4, "var x R/a/g \n function f() R/a/g \n use a, b(1) ⏎ R/a/g");
}

#[test]
fn attributes_and_decorators() {
    assert_reads(
        Language::Module,
        "
        import 'm' with { do: 's' } ⏎ (a) D/a/g
        export * from 'm' assert { class: 's' } ⏎ R/a/g
        import 'm' ⏎ if (a) R/a/g
        export default @d class {} R/a/g
        @(a) @b.do() export class C {} R/a/g
        x = @d class { @e accessor a = 1 ⏎ @f async m() {} } D/a/g
        ",
    );
}

#[test]
fn hard_typescript() {
    let lines = "
        x++ ⏎ !R/a/g.test(s)
        x!! D/a/g
        for (await using!;;) {} R/a/g
        for (await using! D/a/g;;);
        x as number < 3 ? R/a/g : 0
        x as A<B<C>> D/a/g
        let x: A<B<C>>= R/a/g
        type A<T ⏎ extends B> = C ⏎ R/a/g
        declare let ⏎ x: T ⏎ R/a/g
        let x!: T ⏎ R/a/g
        f<T> D/a/g
        a < b || c > R/a/g
        f<<T>(x: T) => T>(g) D/a/g
        a?.<T>() D/a/g
        function f(x): asserts x is { a: 1 } {} R/a/g
        function f(): void ⏎ R/a/g
        x = async <T,>(a: T): Promise<T> => {} ⏎ R/a/g
        x = c ? (a): T => b : {} D/a/g
        x = c ? f() : y => {} ⏎ R/a/g
        abstract class C<in out T> extends D<T> implements E { abstract m?(): T } R/a/g
        class C { constructor(@d() ⏎ private ⏎ a: T, b?) {} [k: string]: T } R/a/g
        declare module 'm' {} R/a/g
        declare global {} R/a/g
        const enum E { do, function } R/a/g
        export type { A } from 'm' ⏎ R/a/g
        export default interface I {} R/a/g
        import a = require('m') ⏎ R/a/g
        import a = b.c ⏎ R/a/g
        type ⏎ a D/a/g
        using a: T = b, c: U ⏎ R/a/g
        declare module 'm' ⏎ R/a/g
        a.module ⏎ 'm' ⏎ D/a/g
        export as namespace N ⏎ R/a/g
        type A = T extends infer U ⏎ extends B ? 1 : 2 ⏎ R/a/g
        x as A extends infer U extends B ? 1 : 2 ? R/a/g : 0
        type A = T extends B<infer U ⏎ extends C> ? 1 : 2 ⏎ R/a/g
        type A = T extends B<infer U extends C ? 1 : 2> ? 1 : 2 ⏎ R/a/g
        type A = import('m')<B> ⏎ {} R/a/g
        x as const < 1 > D/a/g
        interface I { [a ⏎ D/a/g]: 1 }
        declare const await: T ⏎ R/a/g
        declare namespace await {} R/a/g
        x = a < b, y = c > R/a/g
        x = a < b < c, y = d >> R/a/g
        a < -b > R/a/g
        f<-1> D/a/g
        a < new b > R/a/g
        a < typeof (b) > R/a/g
        f<typeof import('m'), a.import<T> > D/a/g
        a < typeof 1 > R/a/g
        a < typeof [b] > R/a/g
        let f: <T>(a: T) => T ⏎ R/a/g
        let f: ([a]) => T ⏎ R/a/g
        async! D/a/g
        async as {} D/a/g
        interface I { <T>(a: T): T } R/a/g
        a < (b * c) > R/a/g
        x = async <T = U,>(a) => {} ⏎ R/a/g
        let x: abstract ⏎ R/a/g
        let x: asserts ⏎ a ⏎ D/a/g
        let x: abstract<T> ⏎ R/a/g
        let x: abstract new () => T ⏎ R/a/g
        type as = T ⏎ R/a/g
        namespace as {} R/a/g
        x = module as {} D/a/g
        for (using as of R/a/g) {}
        for (await using satisfies of R/a/g) {}
        import a = keyof.b ⏎ R/a/g
        import a = require.b ⏎ (c) D/a/g
        declare function f(unique): unique is T ⏎ R/a/g
        x = function (keyof): keyof is is {} D/a/g
        x = function (asserts): asserts is is {} D/a/g
        let x: keyof is ⏎ a D/a/g
        x as abstract as {} D/a/g
        class C extends async<T> {} R/a/g
        x = n => (): () => void => {} ⏎ R/a/g
        x = n => (): (a) => b => {} ⏎ R/a/g
        x = c ? n => f() : y => {} ⏎ R/a/g
        type satisfies<T,> = T ⏎ R/a/g
        interface as {} R/a/g
        a.interface as {} D/a/g
        let x: { ⏎ const: T ⏎ f< ⏎ const T>(): T; a: b. ⏎ class } ⏎ R/a/g
        ";
    assert_reads(Language::Ts, lines);
    assert_reads(Language::Tsx, lines);
    assert_reads(Language::Ts, "a < b > <T>R/a/g");

    // In a script, `await` is an operator only in an async function.
    let mut tokens = tokenize_with("(async (a): T => await /a/g)", Dialect::Ts);
    assert!(tokens.any(|token| token.kind == Kind::RegExp));
    let mut tokens = tokenize_with("async as => await /a/g", Dialect::Ts);
    assert!(tokens.any(|token| token.kind == Kind::RegExp));
}

#[test]
fn a_type_whose_bracket_never_closes_does_not_spoil_what_follows() {
    let lines = "
        let a: (b: T => void; {} R/a/g
        let a: [T ⏎ const b = 1; {} R/a/g
        function f(a: { b: T) {} R/a/g
        { let a: (T } R/a/g
        interface I { a: { b: T ⏎ export function f() {} R/a/g
        ";
    assert_reads(Language::Ts, lines);
}

#[test]
fn a_type_may_be_of_any_length_and_depth() {
    let (open, close) = ("A<{ b: ".repeat(5_000), " }>".repeat(5_000));
    assert_reads(Language::Ts, &format!("f<{open}T{close}> D/a/g"));
    assert_reads(Language::Ts, &format!("x = (a): {open}T{close} => {{}} ⏎ R/a/g"));
}

#[test]
fn a_type_is_found_inside_tries_that_failed() {
    let (tries, members) = ("a < ".repeat(40), "b: T; ".repeat(40));
    assert_reads(Language::Ts, &format!("{tries} f<{{ {members} }}> D/a/g"));
}

#[test]
fn a_type_is_found_after_tries_that_read_to_the_end() {
    let tries = "x = c ? f(a) : (<b>image/*</b>);".repeat(2_000);
    let text = format!("{tries} f<A, B> /a/g");
    assert_eq!(slashes(&text, Language::Tsx).last(), Some(&(text.len() - 2, Slash::Division)));
}

#[test]
fn an_angle_bracket_leaves_the_arrow_or_the_equality_after_it_whole() {
    let text = "(): A<B>=> a as B<C<D>>== e >= f";
    let tokens = tokenize_with(text, Dialect::Ts).map(|token| &text[token.span.range()]);
    let marks: Vec<_> = tokens.filter(|piece| piece.contains(['>', '='])).collect();
    assert_eq!(marks, [">", "=>", ">>", "==", ">="]);
}

#[test]
fn only_typescript_has_two_more_spaces() {
    let text = "let v\u{200B}= \u{85}/a/g";
    assert_eq!(slashes(text, Language::Ts), [(text.len() - 4, Slash::RegExp)]);
    let mut tokens = tokenize_with(text, Dialect::Js);
    assert!(tokens.any(|token| matches!(token.kind, Kind::Error(_))));
}

#[test]
fn text_that_looks_like_type_parameters() {
    for text in ["<>, a</>", "<>= a</>", "<a extends>b</a>", "<const>, a</const>"] {
        let mut tokens = tokenize_with(text, Dialect::Tsx);
        assert!(tokens.any(|token| token.kind == Kind::JsxText), "{text}");
    }
}
