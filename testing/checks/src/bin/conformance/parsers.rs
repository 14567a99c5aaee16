//! Other people's parsers, each in a Node.js process that answers one request a line.

use std::io::{self, BufRead, BufReader, Lines, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};

use oracle::ecmascript::Language;
use oracle::generate::program::{Program, Slash};
use serde_json::{Value, json};

struct Node {
    process: Child,
    output: Lines<BufReader<ChildStdout>>,
}

impl Node {
    fn start(script: &str, packages: &[&Path]) -> io::Result<Self> {
        let mut node = Command::new("node");
        node.args(["--no-warnings", "--experimental-vm-modules", "--eval", script]).args(packages);
        let mut process = node.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let output = BufReader::new(process.stdout.take().expect("it was piped")).lines();
        Ok(Self { process, output })
    }

    /// Returns the first line of the answer.
    fn ask(&mut self, request: &Value) -> io::Result<String> {
        let input = self.process.stdin.as_mut().expect("it was piped");
        input.write_all(format!("{request}\n").as_bytes())?;
        self.output.next().ok_or(io::ErrorKind::UnexpectedEof)?
    }
}

/// Acorn, and V8 for what it refuses.
pub struct Acorn(Node);

/// What a source was read as, and its tokens; or V8's verdict on what acorn refused.
type Parsed = Result<(Language, Vec<String>), String>;

impl Acorn {
    pub fn start(package: &Path) -> io::Result<Self> {
        Node::start(include_str!("acorn.cjs"), &[package]).map(Self)
    }

    /// Without a `language`, it tries a script and then a module.
    pub fn parse(&mut self, source: &str, language: Option<Language>) -> io::Result<Parsed> {
        let head = self.0.ask(&json!({"source": source, "type": language.map(source_type)}))?;
        let lines =
            self.0.output.by_ref().take_while(|line| !line.as_ref().is_ok_and(String::is_empty));
        let tokens = lines.collect::<io::Result<_>>()?;
        Ok(match &head[..] {
            "script" => Ok((Language::Script, tokens)),
            "module" => Ok((Language::Module, tokens)),
            _ => Err(head),
        })
    }

    pub fn accepts(&mut self, source: &str, language: Language) -> io::Result<bool> {
        Ok(self.parse(source, Some(language))?.err().is_none_or(|verdict| verdict == "valid"))
    }
}

/// Babel, and TypeScript for what it refuses.
pub struct Babel(Node);

impl Babel {
    pub fn start(babel: &Path, typescript: &Path) -> io::Result<Self> {
        Node::start(include_str!("babel.cjs"), &[babel, typescript]).map(Self)
    }

    pub fn parse(&mut self, source: &str, language: Language) -> io::Result<Value> {
        let plugins: &[&str] = match language {
            Language::Jsx => &["jsx"],
            Language::Ts => &["typescript"],
            Language::Tsx => &["typescript", "jsx"],
            _ => &[],
        };
        self.ask(&json!({"source": source, "plugins": plugins, "type": source_type(language)}))
    }

    pub fn accepts(&mut self, source: &str, language: Language) -> io::Result<bool> {
        Ok(self.parse(source, language)?["refusal"].is_null())
    }

    pub fn ask(&mut self, request: &Value) -> io::Result<Value> {
        Ok(serde_json::from_str(&self.0.ask(request)?)?)
    }
}

/// TypeScript's own parser, for what its tree says of words, imports and exports.
pub struct TypeScript(Node);

impl TypeScript {
    pub fn start(package: &Path) -> io::Result<Self> {
        Node::start(include_str!("typescript.cjs"), &[package]).map(Self)
    }

    pub fn read(&mut self, source: &str, extension: &str) -> io::Result<Value> {
        let request = json!({"source": source, "name": format!("a.{extension}")});
        Ok(serde_json::from_str(&self.0.ask(&request)?)?)
    }
}

fn source_type(language: Language) -> &'static str {
    if language == Language::Script { "script" } else { "module" }
}

/// `program`, changed so that it is valid only if each slash is read as the generator meant it. So a
/// parser that gives no tokens can still vouch for them.
///
/// ```text
/// a / b     a /⏎ b      no regular expression spans lines
/// /=x/      /=##x/      no token is `##`
/// ```
pub fn with_slashes_pinned(program: &Program) -> String {
    let mut text = program.text.clone();
    for &(at, slash) in program.slashes.iter().rev() {
        let after = at + if text[at..].starts_with("/=") { 2 } else { 1 };
        text.insert_str(after, if slash == Slash::RegExp { "##" } else { "\n" });
    }
    text
}
