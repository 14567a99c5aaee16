//! Source code and prose.

use std::path::Path;

use fastrand::Rng;
use lexer_es4::Dialect;

use super::{Input, any_length, generated, lines, outside};

/// Rust literals, one a line.
pub fn rust_literals() -> Vec<Input> {
    // A long `usize` is out of range on a narrower target, which the peer does not check.
    let suffixes = ["u64", "i64", if usize::BITS == 64 { "usize" } else { "u128" }];
    let literal = |rng: &mut Rng, most: u32| match rng.u8(..10) {
        0..=3 => any_length(rng, most).to_string(),
        4 => format!("{}_{:03}", any_length(rng, 3), rng.u32(..1000)),
        5 => format!("{}{}", any_length(rng, most), suffixes[rng.usize(..3)]),
        6 | 7 => format!("0x{:X}", any_length(rng, most + 2)),
        8 => format!("{}.{}", any_length(rng, 2), any_length(rng, most)),
        _ => format!("{}.{}e-{}f64", rng.u8(1..10), any_length(rng, most), rng.u8(1..20)),
    };
    vec![
        generated("short", lines(), |rng| literal(rng, 3)),
        generated("long", lines(), |rng| literal(rng, 16)),
    ]
}

/// The texts of the files at or under `path` whose names end in `.extension`, in order of name.
fn files(path: &Path, extension: &str) -> Vec<&'static str> {
    match std::fs::read_dir(path) {
        Ok(entries) => {
            let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
            paths.sort();
            paths.iter().flat_map(|path| files(path, extension)).collect()
        }
        Err(_) if path.extension() == Some(extension.as_ref()) => {
            vec![std::fs::read_to_string(path).unwrap().leak()]
        }
        Err(_) => Vec::new(),
    }
}

/// The Rust sources under the folders that `LEXKIT_RUST` has one a line, joined.
pub fn rust_source() -> Option<Input> {
    let folders = std::env::var("LEXKIT_RUST").ok()?;
    let texts = folders.lines().flat_map(|path| files(path.as_ref(), "rs"));
    Some(("real code", texts.collect::<String>().leak()))
}

/// A name, and source files that are lexed one by one.
pub type Sources = (&'static str, &'static [&'static str]);

/// Real code in `dialect`, or else our own sample.
pub fn programs(dialect: Dialect) -> Vec<Sources> {
    let (extension, sample, paths): (_, _, &[_]) = match dialect {
        Dialect::Es4 => (
            "js",
            include_str!("../../../crates/lexkit/samples/inventory.es4"),
            &[
                ("jquery", "jquery@1.12.4/dist/jquery.js"),
                ("jquery min", "jquery@1.12.4/dist/jquery.min.js"),
                ("underscore", "underscore@1.8.3/underscore.js"),
                ("underscore min", "underscore@1.8.3/underscore-min.js"),
            ],
        ),
        Dialect::Ts => (
            "ts",
            include_str!("../../../crates/lexkit/samples/inventory.js"),
            &[
                ("zod", "zod@3.25.76/src/v3"),
                ("rxjs", "rxjs@7.8.1/src"),
                ("mobx", "mobx@6.13.5/src"),
            ],
        ),
        Dialect::Tsx => (
            "tsx",
            include_str!("../../../crates/lexkit/samples/Basket.tsx"),
            &[
                ("tldraw", "tldraw@3.6.1/src"),
                ("blueprint", "blueprintjs-core@5.16.2/src"),
                ("paper", "react-native-paper@5.12.5/src"),
            ],
        ),
        _ => (
            "js",
            include_str!("../../../crates/lexkit/samples/inventory.js"),
            &[
                ("jquery", "jquery@1.12.4/dist/jquery.js"),
                ("typescript", "typescript@5.6.3/lib/typescript.js"),
                ("vue", "vue@3.5.13/dist/vue.global.js"),
                ("jquery min", "jquery@1.12.4/dist/jquery.min.js"),
                ("vue min", "vue@3.5.13/dist/vue.global.prod.js"),
                ("three min", "three@0.170.0/build/three.module.min.js"),
                ("lodash, mostly comments", "lodash@4.17.21/lodash.js"),
                ("svelte, file by file", "svelte@5.16.0/src"),
                ("moment's locales", "moment@2.30.1/min/locales.js"),
                ("moment's locales min", "moment@2.30.1/min/locales.min.js"),
                ("Russian messages", "typescript@5.6.3/lib/ru/diagnosticMessages.generated.json"),
            ],
        ),
    };
    let Some(packages) = std::env::var_os("LEXKIT_NPM") else {
        return vec![("sample", vec![&*sample.repeat(200).leak()].leak())];
    };
    let read = |&(name, path)| {
        let path = Path::new(&packages).join::<&str>(path);
        let own_extension = path.extension().and_then(|own| own.to_str());
        let texts = files(&path, own_extension.unwrap_or(extension));
        assert!(!texts.is_empty(), "{} has no source", path.display());
        (name, &*texts.leak())
    };
    paths.iter().map(read).collect()
}

/// Prose in several scripts: the TypeScript compiler's translated messages, or else made-up words.
pub fn prose() -> Vec<Input> {
    let languages = [
        ("German", "de", 'a'..='z'),
        ("Russian", "ru", 'а'..='я'),
        ("Chinese", "zh-cn", '一'..='龥'),
        ("Japanese", "ja", 'ぁ'..='ヺ'),
        ("Korean", "ko", '가'..='힣'),
    ];
    let text = |(name, code, letters): (_, _, std::ops::RangeInclusive<char>)| {
        let path = format!("typescript@5.6.3/lib/{code}/diagnosticMessages.generated.json");
        let Some((_, json)) = outside("LEXKIT_NPM", name, &path) else {
            return generated(name, lines() / 5, |rng| {
                (0..rng.u8(1..8)).map(|_| rng.char(letters.clone())).collect()
            });
        };
        let messages = json.lines().filter_map(|line| Some(line.split_once("\": ")?.1));
        (name, &*messages.collect::<String>().leak())
    };
    languages.into_iter().map(text).collect()
}
