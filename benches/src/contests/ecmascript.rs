//! We read each program as it is. The peers get strings in place of its regular expressions,
//! templates and JSX text, which oxc's lexer cannot read without its parser. The check is on where names start.

use std::hint::black_box;

use lexer_es4::{Dialect, Kind, Options, Resumable, Token, tokenize_with};

use crate::inputs::{self, Input};
use crate::{Contest, Purpose, digest};

pub fn contests() -> Vec<Contest> {
    let [old, new, typescript, tsx] = inputs::programs();
    let mut contests = Vec::new();
    for (work, dialect, trivia, inputs) in [
        ("tokenize es4", Dialect::Es4, false, &old[..]),
        ("tokenize js", Dialect::Js, false, &new),
        ("tokenize js, with trivia", Dialect::Js, true, &new),
        ("tokenize ts", Dialect::Ts, false, &typescript),
        ("tokenize tsx", Dialect::Tsx, false, &tsx),
    ] {
        let options = Options::new(dialect).trivia(trivia);
        let tokens = move |text| tokenize_with(text, options);
        contests.extend(inputs.iter().map(|&input| contest(work, dialect, input, tokens)));
    }
    let tokens = |text| Resumable::new(text, Dialect::Js);
    contests.push(contest("tokenize js, resumable", Dialect::Js, new[0], tokens));
    contests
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

fn contest<I: Iterator<Item = Token>>(
    work: &'static str,
    dialect: Dialect,
    (name, text): Input,
    tokens: impl Fn(&'static str) -> I + 'static,
) -> Contest {
    let mut contest = Contest::new(work, name, tokenize_with(text, dialect).count());
    contest.enter("lexer-es4", move |purpose| {
        consume(purpose, tokens(text), |token| {
            matches!(token.kind, Kind::Identifier | Kind::Keyword(_))
                .then_some(token.span.start.into())
        })
    });
    #[cfg(feature = "peers")]
    peers::enter(&mut contest, text, dialect);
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

    pub fn enter(contest: &mut Contest, text: &str, dialect: Dialect) {
        let text: &str = simplified(text, dialect).leak();
        let mut allocator = oxc_allocator::Allocator::default();
        contest.enter("oxc", move |purpose| {
            allocator.reset();
            let script = oxc_span::SourceType::cjs();
            let mut lexer =
                Lexer::new_for_benchmarks(&allocator, text, script, NoTokensLexerConfig);
            let tokens = std::iter::repeat_with(|| lexer.next_token_for_benchmarks());
            consume(purpose, tokens.take_while(|token| !token.kind().is_eof()), |token| {
                token.kind().is_identifier_name().then_some(token.start().into())
            })
        });
        if !matches!(dialect, Dialect::Es4 | Dialect::Js) {
            return;
        }
        contest.enter("ress", move |purpose| {
            consume(purpose, ress::Scanner::new(text).map_while(Result::ok), |item| {
                let is_name = matches!(
                    item.token,
                    Token::Ident(_) | Token::Keyword(_) | Token::Boolean(_) | Token::Null
                );
                is_name.then_some(item.span.start as u64)
            })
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
