//! Kinds, spans and values against those of a full parse by acorn.

use std::io::{self, BufRead, BufReader, Lines, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use checks::ecmascript::{element, options};
use lexer_es4::{Kind, tokenize, tokenize_with};
use oracle::ecmascript::{Element, Language};
use oracle::generate::program::{Slash, program};

pub fn check(acorn: &Path, files: &[PathBuf]) -> io::Result<()> {
    let mut acorn = Acorn::start(acorn)?;
    let mut total = 0;
    for path in files {
        let source = std::fs::read_to_string(path)?;
        let name = path
            .strip_prefix(std::env::current_dir()?.join("target/npm"))
            .unwrap_or(path)
            .display();
        let (language, expected) = acorn.parse(&source, None)?.map_err(io::Error::other)?;
        compare(&source, language, &expected);
        total += expected.len();

        // A program that ES4 can read at all is cut in the same places as JavaScript.
        let is_es3 =
            ["underscore@", "jquery@"].iter().any(|package| name.to_string().starts_with(package));
        let spans = tokenize_with(&source, options(language)).map(|token| token.span);
        assert!(!is_es3 || tokenize(&source).all(|token| !matches!(token.kind, Kind::Error(_))));
        assert!(
            !is_es3 || tokenize(&source).map(|token| token.span).eq(spans),
            "ES4 differs on {name}"
        );
        println!(
            "{name}: {} tokens agree{}",
            expected.len(),
            if is_es3 { ", in ES4 too" } else { "" }
        );
    }
    println!("{} files, {total} tokens, no difference", files.len());
    check_generated(&mut acorn);
    Ok(())
}

/// This checks the generator as much as the lexer: what it writes must be valid.
fn check_generated(acorn: &mut Acorn) {
    let (mut agreed, mut misread, mut refused) = (0, 0, Vec::new());
    oracle::seeded(4_000, |dice| {
        let language = dice.pick(&[Language::Script, Language::Module]);
        let program = program(dice, language);
        let regexps =
            program.slashes.iter().filter(|(_, slash)| *slash == Slash::RegExp).map(|(at, _)| *at);
        let regexp_start = |line: &String| {
            line.split(' ').next().filter(|_| line.contains(" regexp "))?.parse::<usize>().ok()
        };
        match acorn.parse(&program.text, Some(language)).expect("acorn is running") {
            Ok((_, tokens)) if tokens.iter().filter_map(regexp_start).eq(regexps) => {
                compare(&program.text, language, &tokens);
                agreed += 1;
            }
            Err(verdict) if verdict != "valid" => {
                refused.push((program.text.len(), verdict, program.text));
            }
            _ => misread += 1,
        }
    });
    println!(
        "generated programs: {agreed} agree; acorn misreads {misread}; V8 refuses {} more",
        refused.len()
    );
    // An older V8 lacks `await using`, import attributes and decorators, which are left to Babel.
    let is_new =
        |text: &str| ["using", "'json'", "@", "accessor"].iter().any(|word| text.contains(word));
    refused.retain(|(_, _, text)| !is_new(text));
    assert_eq!(refused.iter().min(), None, "the generator wrote an invalid program");
    assert!(agreed > 5 * misread, "acorn and the generator differ too often");
}

fn compare(source: &str, language: Language, expected: &[String]) {
    let hex = |units: &[u16]| {
        units.iter().map(|unit| format!("{:04x}", unit.swap_bytes())).collect::<String>()
    };
    let mut expected = expected.iter();
    for token in tokenize_with(source, options(language)) {
        let what = match element(token, source.as_bytes(), language) {
            Element::EndOfInput => "endOfInput".to_owned(),
            Element::Keyword(word) => format!("keyword {word}"),
            Element::Punctuator(mark) => format!("punctuator {mark}"),
            Element::Identifier(name) => format!("identifier {}", hex(&name)),
            Element::PrivateName(name) => format!("privateName {}", hex(&name)),
            Element::String(text) => format!("string {}", hex(&text)),
            Element::F64(bits) => format!("number {bits}"),
            Element::BigInt(value) => format!("bigint {value}"),
            Element::RegExp(body, flags) => {
                format!("regexp {} {}", hex(&body.encode_utf16().collect::<Vec<_>>()), hex(&flags))
            }
            Element::Template(cooked, raw) => {
                format!(
                    "template {} {}",
                    cooked.map_or("invalid".to_owned(), |text| hex(&text)),
                    hex(&raw)
                )
            }
            other => format!("{other:?}"),
        };
        let (start, end) = (token.span.start, token.span.end);
        let found = if token.kind == Kind::LineBreak {
            "lineBreak".to_owned()
        } else {
            format!("{start} {end} {what}")
        };
        let before = || {
            &source[source.floor_char_boundary((start as usize).saturating_sub(400))..end as usize]
        };
        assert_eq!(Some(&found), expected.next(), "at the end of:\n{}", before());
    }
    assert_eq!(expected.next(), None);
}

struct Acorn {
    process: Child,
    output: Lines<BufReader<ChildStdout>>,
}

/// What a source was read as, and its tokens; or V8's verdict on what acorn refused.
type Parsed = Result<(Language, Vec<String>), String>;

impl Acorn {
    fn start(package: &Path) -> io::Result<Self> {
        let mut node = Command::new("node");
        node.args([
            "--no-warnings",
            "--experimental-vm-modules",
            "--eval",
            include_str!("acorn.cjs"),
        ])
        .arg(package);
        let mut process = node.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let output = BufReader::new(process.stdout.take().expect("it was piped")).lines();
        Ok(Self { process, output })
    }

    /// Without a `language`, it tries a script and then a module.
    fn parse(&mut self, source: &str, language: Option<Language>) -> io::Result<Parsed> {
        let name =
            language.map(|language| if language == Language::Module { "module" } else { "script" });
        let request = serde_json::json!({"source": source, "type": name}).to_string() + "\n";
        self.process.stdin.as_mut().expect("it was piped").write_all(request.as_bytes())?;

        let head = self.output.next().ok_or(io::ErrorKind::UnexpectedEof)??;
        let lines =
            self.output.by_ref().take_while(|line| !line.as_ref().is_ok_and(String::is_empty));
        let tokens = lines.collect::<io::Result<_>>()?;
        Ok(match &head[..] {
            "script" => Ok((Language::Script, tokens)),
            "module" => Ok((Language::Module, tokens)),
            _ => Err(head),
        })
    }
}
