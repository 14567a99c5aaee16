//! What each word is.

use lexer_es4::{Dialect, Options, Resumable, Role, Roles};

/// In each line, a letter and `·` come before every token that has a role: the first letter of the role, or
/// for a tag `g`. Each line is read with and without trivia, whole and one token at a time.
#[track_caller]
fn assert_roles(options: impl Into<Options>, lines: &str) {
    let options = options.into();
    for line in lines.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let marks = ["k·", "v·", "p·", "t·", "g·", "a·"];
        let line = line.replace('⏎', "\n");
        let text = marks.iter().fold(line.clone(), |text, mark| text.replace(mark, ""));
        for options in [options, options.trivia(true)] {
            let (mut marked, mut done) = (String::new(), 0);
            let mut one_at_a_time = Resumable::new(&text, options);
            for found @ (token, role) in Roles::new(&text, options) {
                assert_eq!(Some(found), one_at_a_time.next_with_role(), "{line}");
                let Some(role) = role else { continue };
                let letter = if role == Role::Tag { "g" } else { &role.as_str()[..1] };
                let start = token.span.range().start;
                marked +=
                    &format!("{}{letter}·", &text[std::mem::replace(&mut done, start)..start]);
            }
            assert_eq!(marked + &text[done..], line);
        }
    }
}

#[test]
fn javascript() {
    let lines = "
        k·let v·of = v·async, [v·let_] = v·a?.p·if.p·b < k·this
        k·for k·await (k·const v·of k·of v·of) v·label: k·break v·label
        v·f(k·async v·x => k·await v·x, k·async (v·y) => k·null, k·async k·function v·async() {})
        k·function* v·g() { k·yield k·new.p·target }
        v·x = { v·a, v·get, p·b: v·c, p·if() {}, k·get p·get() {}, k·async *p·async() {}, [v·d]: 1, ...v·e }
        k·const { v·a = 1, p·b: { v·c } } = v·d
        k·class v·A k·extends v·B { p·constructor() {} k·static p·static; k·static {} p·#a; p·get ⏎ = 1; p·async ⏎ p·b() {} }
        @v·a.p·b k·class v·C { k·accessor p·x }
        k·await k·using v·a = v·using
        k·import v·from, { v·default k·as v·as, v·as k·as v·b, v·type } k·from 'm' k·with { p·type: 'json' }
        k·import k·defer * k·as v·a k·from 'm'; k·import v·source k·from 'm'; k·import.p·meta
        k·export * k·as v·default k·from 'm'; k·export { v·a } k·from 'm'; k·export k·default v·from
        `${v·a}` /* b */ + 'c' + /d/
        ";
    for dialect in [Dialect::Js, Dialect::Jsx, Dialect::Ts, Dialect::Tsx] {
        assert_roles(Options::new(dialect).module(true), lines);
    }
    assert_roles(Dialect::Js, "v·let = v·yield + v·await; k·if (v·a) v·let ⏎ v·b");
}

#[test]
fn typescript() {
    let lines = "
        k·type t·At·<k·in k·out t·T k·extends t·B = t·outt·> = t·a.t·B | t·string | k·void | k·null | t·undefined
        v·type = v·namespace + v·declare; k·declare k·namespace v·a.p·b {} k·declare k·global {} k·declare k·module 'm'
        k·interface t·I k·extends t·J, t·a.t·K { p·a?: t·T; k·readonly p·readonly: 1; p·m(v·b, v·c?: t·T): v·b k·is t·U; k·new (): k·this }
        k·let v·x: { [v·k: t·string]: t·V; -k·readonly [t·K k·in k·keyof t·T k·as t·U]?: t·V; [v·Symbol.p·iterator](): k·void }
        k·let v·f: (v·a: t·T, { v·b }: t·U, ...v·c: t·V[]) => [v·d: t·T, v·e?: t·U, t·V?]
        k·let v·g: (v·a) => (t·A | t·B)[]
        k·let v·y: k·typeof v·a.p·b | k·unique t·symbol | k·import('m').t·T | `${t·U}`
        k·type t·C = t·T k·extends { p·a: k·infer t·U k·extends t·string } ? t·U : t·never
        k·function v·f(k·this: t·T, v·asserts): k·asserts v·asserts k·is t·T {}
        k·function v·f(v·keyof): v·keyof k·is t·is {}
        v·a k·as t·T k·satisfies t·U; v·as k·as k·const; v·ft·<t·At·<t·Bt·>>(v·a < v·b, v·c >> v·d)
        k·abstract k·class v·At·<t·Tt·> k·extends v·Bt·<t·Tt·> k·implements t·I, t·a.t·J { k·private k·abstract p·private: t·T }
        k·class v·A { p·constructor(k·private k·readonly v·a: t·T, v·public_) {} }
        k·const k·enum v·E { p·A, p·B = v·A }
        k·import k·type { v·A } k·from 'm'; k·import { k·type v·B, v·type k·as v·c } k·from 'm'; k·import v·type k·from 'm'
        k·import v·a = k·require('m'); k·import v·b = v·require.p·c; k·export k·as k·namespace v·N
        v·x = (v·a): t·T => v·a ? (v·b) : v·c
        ";
    assert_roles(Dialect::Ts, lines);
    assert_roles(Dialect::Tsx, lines);
    assert_roles(Dialect::Ts, "v·x = t·<t·Tt·>v·y");
}

#[test]
fn elements() {
    let lines = "
        g·<g·ag·.g·b a·class='c' a·xa·:a·data-y={v·d < v·e} {...v·f}g·>if g·<g·>g·<g·/g·>g·<g·/g·ag·.g·bg·>
        v·x = g·<g·a a·b=g·<g·c g·/g·> g·/g·>
        ";
    assert_roles(Dialect::Jsx, lines);
    assert_roles(Dialect::Tsx, lines);
    assert_roles(
        Dialect::Tsx,
        "g·<g·Listt·<t·Rowt·<{ p·a: t·T }t·>t·> a·b g·/g·>; t·<t·T,t·>(v·a) => 1",
    );
}

#[test]
fn a_word_before_an_element_declares_nothing_after_it() {
    for word in ["declare", "interface", "module", "namespace", "type", "using"] {
        assert_roles(Dialect::Tsx, &format!("k·let v·{word} ⏎ g·<g·a g·/g·> k·as t·T"));
    }
}

#[test]
fn a_word_after_a_dot_declares_nothing() {
    for head in
        ["k·type t·A = t·b.t·", "k·type t·A = k·typeof v·b.p·", "k·import v·a = v·b.p·", "v·b.p·"]
    {
        assert_roles(Dialect::Ts, &format!("{head}enum ⏎ v·c ⏎ {{ v·d }}"));
    }
    assert_roles(Dialect::Ts, "k·for (v·a: t·b.t·interface k·as t·C");
}

#[test]
fn an_operand_declares_nothing() {
    for head in ["v·a =", "k·return", "k·export k·default", "v·a = k·await"] {
        for word in ["declare", "module", "namespace", "type", "using"] {
            let line = format!("{head} v·{word} k·as t·B");
            assert_roles(Options::new(Dialect::Ts).module(true), &line);
        }
    }
}

#[test]
fn es4_has_none() {
    assert_roles(Dialect::Es4, "if (a.b) var c");
}

#[test]
fn broken_code_does_not_spoil_the_next_statement() {
    assert_roles(Dialect::Ts, "k·let v·a: (v·b: t·T; k·let v·c = { v·d }");
    assert_roles(Dialect::Tsx, "v·f(g·<g·a a·b={v·c g·/g·>); k·let v·d");
    assert_roles(Dialect::Ts, "k·export k·as k·namespace; v·a");
}
