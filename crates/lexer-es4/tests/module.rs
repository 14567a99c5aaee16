//! Imports and exports.

use expect_test::expect;
use lexer_es4::{Dialect, ErrorKind, Module, Options};

fn scan(text: &str, dialect: Dialect) -> Module<'_> {
    Module::scan(text, Options::new(dialect).module(true))
}

/// One line for each import.
fn imports(text: &str, dialect: Dialect) -> String {
    let line = |import: &lexer_es4::Import<'_>| {
        let specifier =
            import.specifier.map_or(format!("?{}", &text[import.span]), |text| text.to_string());
        let mut facts = format!("{:?} {specifier}", import.kind);
        facts.extend(import.type_only.then_some(" type"));
        facts.extend(import.phase.map(|phase| format!(" {phase:?}")));
        facts.extend(import.attributes.iter().map(|(key, value)| format!(" {key}={value}")));
        format!("{facts:<32}{}\n", &text[import.statement])
    };
    scan(text, dialect).imports.iter().map(line).collect()
}

/// In each line, a `«` and a `»` are around the one statement that exports. After `→` come its names, each
/// with a `:` if it is only a type.
#[track_caller]
fn assert_exports(dialects: &[Dialect], lines: &str) {
    for line in lines.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let (marked, names) = line.split_once(" →").unwrap();
        let marked = marked.replace('⏎', "\n");
        let text = marked.replace(['«', '»'], "");
        for &dialect in dialects {
            let exports = scan(&text, dialect).exports;
            let name = |it: &lexer_es4::Export<'_>| {
                format!(" {}{}", it.name, if it.type_only { ":" } else { "" })
            };
            assert_eq!(
                exports.iter().map(name).collect::<String>(),
                names,
                "{line} as {dialect:?}"
            );
            for export in exports {
                assert_eq!(
                    &text[export.statement],
                    marked.split(['«', '»']).nth(1).unwrap(),
                    "{dialect:?}"
                );
            }
        }
    }
}

#[test]
fn each_form_of_import() {
    let text = r#"
        import "a\u0062"
        import b, { c as from, "d" as e } from 'b' with { type: "json", 'x': '' };
        import from from 'c'; import defer * as f from 'd'; import source g from 'e'; import source from 'f'
        export * from 'g' assert { type: 'css' }
        export { h } from 'h';
        import('i'), import(`j`, {}), import('k' + l), import.source('l'), import(import('m')), require('n',)
        // import 'no'
        import.meta.url, a.import('no'), a?.require('no'), new require('no'), require(no), required('no')
        a.import
        b = require('p')
        x = { import(no) {}, import: 'no' }; `import('no') ${require(`o`)}`; /import 'no'/
    "#;
    let found = imports(text, Dialect::Js);
    expect![[r#"
        Import ab                       import "a\u0062"
        Import b type=json x=           import b, { c as from, "d" as e } from 'b' with { type: "json", 'x': '' };
        Import c                        import from from 'c';
        Import d Defer                  import defer * as f from 'd';
        Import e Source                 import source g from 'e';
        Import f                        import source from 'f'
        Import g type=css               export * from 'g' assert { type: 'css' }
        Import h                        export { h } from 'h';
        DynamicImport i                 import('i')
        DynamicImport j                 import(`j`, {})
        DynamicImport ?'k' + l          import('k' + l)
        DynamicImport l Source          import.source('l')
        DynamicImport ?import('m')      import(import('m'))
        DynamicImport m                 import('m')
        Require n                       require('n',)
        Require p                       require('p')
        Require o                       require(`o`)
    "#]].assert_eq(&found);
    assert_eq!(imports(text, Dialect::Tsx), found);
}

#[test]
fn typescripts_imports() {
    let text = "
        import type A from 'a'; import type { B } from 'b'; import { type C } from 'c'
        import type from 'd'; import type, { e } from 'e'; import type from from 'f'
        import g = require('g'); export import type h = require('h'); import no = a.b
        export type { I } from 'i'
        let j: import('j').T<typeof import('k')> = () => import('l')
        interface M { import(no: string): void }
        declare module 'no' { import 'm' }
        x = <A<import('n').T> b={import('o')}>import 'no'</A>
    ";
    expect![[r#"
        Import a type                   import type A from 'a';
        Import b type                   import type { B } from 'b';
        Import c                        import { type C } from 'c'
        Import d                        import type from 'd';
        Import e                        import type, { e } from 'e';
        Import f type                   import type from from 'f'
        Import g                        import g = require('g');
        Import h type                   export import type h = require('h');
        Import i type                   export type { I } from 'i'
        DynamicImport j type            import('j')
        DynamicImport k type            import('k')
        DynamicImport l                 import('l')
        Import m                        import 'm'
        DynamicImport n type            import('n')
        DynamicImport o                 import('o')
    "#]]
    .assert_eq(&imports(text, Dialect::Tsx));
}

#[test]
fn each_form_of_export() {
    let lines = r"
        «export { a, b as c, d as 'e\x66', default, as as as, type, type as g };» → a c ef default as type g
        «export * from 'm'» ⏎ a → *
        «export * as a from 'm';» → a
        «export default a + ⏎ b» ⏎ c → default
        «export default async function () {}» (a) → default
        «export default async () => {};» → default
        «export async function* a() {}»; → a
        «export function a() {}»var b, c → a
        «export @a.class @b() class C extends class {} {}» ⏎ [d] → C
        «export let a, b = (c, d), e» ⏎ f, g → a b e
        «export const a = `${b, c}`, d = e ⏎ (f)» ⏎ const g = 1, h = 2 → a d
        «export var { a, b: [c, , ...d], [e]: f = g(h, i), 'j': { k = { l } }, ...m } = n, {} = o;» → a c d f k m
        «export const \u0061 = b» → a
        a.export, { export: b }; class C { export ⏎ const } →
        ";
    assert_exports(&[Dialect::Js, Dialect::Jsx, Dialect::Ts, Dialect::Tsx], lines);
    let lines = "
        «export const a = <b c={d} ⏎ e=<f /> ⏎ g>h, i <></></b>, j = 1» ⏎ k, l → a j
        «export default <a ⏎ b />» ⏎ c → default
        ";
    assert_exports(&[Dialect::Jsx, Dialect::Tsx], lines);
}

#[test]
fn typescripts_exports() {
    let lines = "
        «export const a = new Map<K, V>(), b: C<D, E, F> = <G, H = I>(j) => k;» → a b
        «export const a = b < c, d = e > f» → a d
        «export const { a = f<B, C, D>() }: E = g» → a
        «export declare let a: (b: C) => D, e» → a e
        «export const a = (b): (C | D) => e + f» ⏎ g → a
        «export type { A, B as C }» → A: C:
        «export { type A, type as, type as as, type as as B }» → A: as: as B:
        «export type * as A from 'm'» → A:
        «export type A<B, C> = ⏎ | { d: E } ⏎ | F» ⏎ g → A:
        «export default interface A {}» → default:
        «export interface A<B = {}> extends C<{}> {}» d → A:
        «export function a(): { b: C };» → a
        «export function a(): { b: C } { }» → a
        «export declare function a(): B» ⏎ c → a
        «export declare abstract class A {}» → A
        «export const enum A { B, C }» → A
        «export namespace A.B { export const c = 1 }» → A
        «export import a = b.c;» → a
        declare module 'm' { export default a } export = b; export as namespace C →
        ";
    assert_exports(&[Dialect::Ts, Dialect::Tsx], lines);
}

#[test]
fn a_broken_text_gives_what_was_found_and_its_errors() {
    let text =
        "import a from 'a\nimport b from 'b'\nfunction f() {\nexport const c = (\nexport let d";
    let module = scan(text, Dialect::Js);
    assert!(module.imports.iter().map(|import| import.specifier.unwrap()).eq(["b"]));
    assert!(module.exports.iter().map(|export| export.name).eq(["c", "d"]));
    assert!(
        module
            .exports
            .iter()
            .map(|it| &text[it.statement])
            .eq(["export const c = (", "export let d"])
    );
    assert!(module.errors.iter().map(|error| error.kind()).eq([ErrorKind::UnterminatedString]));
}

#[test]
fn es4_has_no_modules() {
    assert_eq!(scan("import 'a'; export var b", Dialect::Es4), Module::default());
}
