//! We read each program as it is. The peers get strings in place of its regular expressions,
//! templates and JSX text, which oxc's lexer cannot read without its parser. The check is on where names start.

use std::hint::black_box;

use lexer_es4::{
    Dialect, Goal, Kind, Lexer, Module, Options, Resumable, Roles, TemplatePart, Token, TokenList,
    tokenize_with,
};

use super::Selection;
use crate::digest::digest;
use crate::inputs::{Sources, programs};
use crate::{Contest, Purpose};

pub fn contests(all: &mut Selection<'_>) {
    let [es4, js, ts, tsx] = [Dialect::Es4, Dialect::Js, Dialect::Ts, Dialect::Tsx].map(programs);
    let first = &js[..1];
    let mut add = |work, dialect, inputs: &[Sources], ours: fn(_) -> Run| {
        all.add(work, inputs, |work, input| contest(work, dialect, input, ours(dialect)));
    };
    add("tokenize es4", Dialect::Es4, &es4, iterate);
    add("tokenize js", Dialect::Js, &js, iterate);
    add("tokenize js, with trivia", Dialect::Js, &js, |js| iterate(Options::new(js).trivia(true)));
    add("tokenize ts", Dialect::Ts, &ts, iterate);
    add("tokenize tsx", Dialect::Tsx, &tsx, iterate);
    add("tokenize js, with roles", Dialect::Js, &js, with_roles);
    add("tokenize ts, with roles", Dialect::Ts, &ts, with_roles);
    add("tokenize tsx, with roles", Dialect::Tsx, &tsx, with_roles);
    add("fill js", Dialect::Js, &js, fill);
    add("fill ts", Dialect::Ts, &ts, fill);
    add("fill tsx", Dialect::Tsx, &tsx, fill);
    add("fill and iterate js", Dialect::Js, first, |js| {
        let mut list = TokenList::new();
        Box::new(move |purpose, text| {
            list.fill(text, js);
            names(purpose, list.iter(text))
        })
    });
    add("tokenize js, resumable", Dialect::Js, &js, |js| {
        Box::new(move |purpose, text| names(purpose, Resumable::new(text, js)))
    });
    all.add("imports and exports js", &js, |work, input| against_fill(work, Dialect::Js, input));
    all.add("imports and exports ts", &ts, |work, input| against_fill(work, Dialect::Ts, input));
    all.add("imports and exports tsx", &tsx, |work, input| against_fill(work, Dialect::Tsx, input));
    let single_files: Vec<_> = js.iter().copied().filter(|(_, files)| files.len() == 1).collect();
    all.add("js next_token", &single_files, |work, input| {
        contest(work, Dialect::Js, input, as_a_parser(input.1[0]))
    });
    all.add("tokenize js, 100-byte snippets", first, |work, input| {
        contest(work, Dialect::Js, snippets(input), iterate(Dialect::Js))
    });
    let two: Vec<_> = js.iter().copied().step_by(3).take(2).collect();
    all.add("tokenize js, a hard slash last", &two, |work, input| {
        contest(work, Dialect::Js, with_hard_slash(input), iterate(Dialect::Js))
    });
}

/// Lexes one file.
type Run = Box<dyn FnMut(Purpose, &'static str) -> u64>;

fn iterate(options: impl Into<Options>) -> Run {
    let options = options.into();
    Box::new(move |purpose, text| {
        if purpose == Purpose::Check {
            return names(purpose, tokenize_with(text, options));
        }
        for token in tokenize_with(text, options) {
            black_box(token);
        }
        0
    })
}

fn with_roles(dialect: Dialect) -> Run {
    Box::new(move |purpose, text| {
        consume(purpose, Roles::new(text, dialect), |(token, _)| name_start(token))
    })
}

/// No peer lists imports and exports without a parse, so this shows what that adds to lexing. The check is on
/// the number of errors.
fn against_fill(work: &'static str, dialect: Dialect, (name, files): Sources) -> Contest {
    let mut contest = Contest::new(work, name, files.iter().map(|text| text.len()).sum());
    contest.enter("lexer-es4", move |_| {
        digest(files.iter().map(|text| black_box(Module::scan(text, dialect)).errors.len() as u64))
    });
    peers! {
        let mut list = TokenList::new();
        contest.enter("TokenList::fill", move |purpose| {
            digest(files.iter().map(|text| {
                list.fill(text, dialect);
                let errors = black_box(&list).iter(text).filter(|token| matches!(token.kind, Kind::Error(_)));
                if purpose == Purpose::Check { errors.count() as u64 } else { 0 }
            }))
        });
    }
    contest
}

fn fill(dialect: Dialect) -> Run {
    let mut list = TokenList::new();
    Box::new(move |purpose, text| {
        list.fill(text, dialect);
        match purpose {
            Purpose::Time => black_box(&list).len() as u64,
            Purpose::Check => names(purpose, list.iter(text)),
        }
    })
}

/// Calls [`Lexer::next_token`] with the goals that a parser of `text` would give.
fn as_a_parser(text: &str) -> Run {
    let kinds: Vec<Kind> = tokenize_with(text, Dialect::Js).map(|token| token.kind).collect();
    let call = |kind: &Kind| {
        let resumes = matches!(kind, Kind::Template(TemplatePart::Middle | TemplatePart::Tail));
        (if *kind == Kind::RegExp { Goal::Re } else { Goal::Div }, resumes)
    };
    let calls: Vec<_> = kinds.iter().map(call).collect();
    Box::new(move |purpose, text| {
        let mut lexer = Lexer::new(text, Dialect::Js);
        let tokens = calls.iter().map(|&(goal, resumes)| {
            let token = lexer.next_token(goal);
            if resumes { lexer.resume_template().unwrap() } else { token }
        });
        names(purpose, tokens)
    })
}

/// The first file, cut after a semicolon wherever that makes a piece of about 100 bytes.
fn snippets((name, files): Sources) -> Sources {
    let (text, mut start, mut pieces) = (files[0], 0, Vec::new());
    for token in tokenize_with(text, Dialect::Js).filter(|token| &text[token.span.range()] == ";") {
        let piece = &text[start..token.span.range().end];
        if piece.len() >= 70 {
            pieces.extend((piece.len() <= 130).then_some(piece));
            start += piece.len();
        }
    }
    (name, pieces.leak())
}

/// The worst case: only the whole program can tell what its last slash is.
fn with_hard_slash((name, files): Sources) -> Sources {
    (name, files.iter().map(|text| &*format!("{text};{{}} /x/").leak()).collect::<Vec<_>>().leak())
}

/// Consumes tokens, each of which `name_start` can tell the start of if it is a name or keyword.
#[inline(always)]
fn consume<T>(
    purpose: Purpose,
    tokens: impl Iterator<Item = T>,
    name_start: impl Fn(T) -> Option<u64>,
) -> u64 {
    match purpose {
        Purpose::Time => {
            for token in tokens {
                black_box(token);
            }
            0
        }
        Purpose::Check => digest(tokens.filter_map(name_start)),
    }
}

#[inline(always)]
fn names(purpose: Purpose, tokens: impl Iterator<Item = Token>) -> u64 {
    consume(purpose, tokens, name_start)
}

fn name_start(token: Token) -> Option<u64> {
    matches!(token.kind, Kind::Identifier | Kind::Keyword(_)).then_some(token.span.start.into())
}

#[cfg_attr(not(feature = "peers"), expect(unused_variables, reason = "the peers need the dialect"))]
fn contest(work: &'static str, dialect: Dialect, (name, files): Sources, mut run: Run) -> Contest {
    let mut contest = Contest::new(work, name, files.iter().map(|text| text.len()).sum());
    contest.enter("lexer-es4", move |purpose| digest(files.iter().map(|text| run(purpose, text))));
    peers! { peers::enter(&mut contest, files, dialect); }
    contest
}

#[cfg(feature = "peers")]
mod peers {
    use lexer_es4::{Dialect, Kind, Number, tokenize_with};
    use oxc_parser::config::NoTokensLexerConfig;
    use oxc_parser::lexer::Lexer;
    use ress::tokens::Token;

    use super::consume;
    use crate::Contest;
    use crate::digest::digest;

    pub fn enter(contest: &mut Contest, files: &[&str], dialect: Dialect) {
        let files = files.iter().map(|text| simplified(text, dialect));
        let files = &*files.collect::<Vec<_>>().leak();
        let mut allocator = oxc_allocator::Allocator::default();
        contest.enter("oxc", move |purpose| {
            digest(files.iter().map(|text| {
                allocator.reset();
                let script = oxc_span::SourceType::cjs();
                let mut lexer =
                    Lexer::new_for_benchmarks(&allocator, text, script, NoTokensLexerConfig);
                let tokens = std::iter::repeat_with(|| lexer.next_token_for_benchmarks());
                consume(purpose, tokens.take_while(|token| !token.kind().is_eof()), |token| {
                    token.kind().is_identifier_name().then_some(token.start().into())
                })
            }))
        });
        // ress takes five times as long as oxc, so one job is enough to show where it stands.
        if dialect != Dialect::Es4 {
            return;
        }
        contest.enter("ress", move |purpose| {
            digest(files.iter().map(|text| {
                consume(purpose, ress::Scanner::new(text).map_while(Result::ok), |item| {
                    let is_name = matches!(
                        item.token,
                        Token::Ident(_) | Token::Keyword(_) | Token::Boolean(_) | Token::Null
                    );
                    is_name.then_some(item.span.start as u64)
                })
            }))
        });
    }

    /// `text` with a string of the same length for each token that a peer cannot read alone.
    fn simplified(text: &str, dialect: Dialect) -> String {
        let mut bytes = text.as_bytes().to_vec();
        for token in tokenize_with(text, dialect) {
            match (token.kind, &mut bytes[token.span.range()]) {
                (Kind::Error(error), _) => panic!("{error} at {}", error.span().start),
                (Kind::Number(Number::F64(_)), _) => {}
                (
                    Kind::RegExp
                    | Kind::Template(_)
                    | Kind::PrivateName
                    | Kind::Number(_)
                    | Kind::BigInt
                    | Kind::JsxText
                    | Kind::JsxString,
                    [first, inside @ .., last],
                ) => {
                    (*first, *last) = (b'"', b'"');
                    inside.fill(b'x');
                }
                (Kind::JsxText, short) => short.fill(b' '),
                (Kind::Identifier, name) if name.contains(&b'-') => name.fill(b'x'),
                _ => {}
            }
        }
        String::from_utf8(bytes).unwrap()
    }
}
