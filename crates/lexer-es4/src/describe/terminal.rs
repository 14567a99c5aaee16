//! What a token can mean for the goal. Tokens with the same terminal are interchangeable.

use super::listed;
use crate::{Comment, Keyword, Kind, Punctuator, TemplatePart};

listed! {
    /// A variant without a comment is the one word or punctuator that it is named for.
    Terminal {
        /// An identifier with no other meaning.
        Name,
        /// An operand that cannot be declared: a number, `this`, `null`, a regular expression, …
        Literal,
        String,
        /// A template without substitutions.
        Template,
        TemplateHead,
        LineBreak,

        /// What comes only before an operand: `!`, `new`, `typeof`, `throw`, …
        Prefix,
        /// What comes between two operands, and perhaps before one, as `-` does.
        Binary,
        Star,
        /// `=`.
        Assign,
        /// `++` or `--`.
        Increment,
        /// `.`, `?.` or `::`.
        Dot,
        /// `...`.
        Spread,
        Question,
        Colon,
        Comma,
        Semicolon,
        Arrow,
        OpenParen,
        OpenBracket,
        /// `)` or `]`.
        CloseBracket,
        OpenBrace,
        CloseBrace,
        /// `@`.
        At,

        In,
        /// `if`, `with`, `switch` or `catch`.
        Head,
        While,
        /// A `while` when a `do` is the innermost thing open.
        WhileOfDo,
        Do,
        For,
        /// `else`, `try` or `finally`.
        Else,
        Case,
        Default,
        Return,
        /// `break` or `continue`.
        Jump,
        /// `var` or `const`.
        Var,
        Function,
        /// `debugger`, or a word that is only reserved.
        Reserved,

        // JavaScript alone has these.
        Class,
        Extends,
        Import,
        Export,
        Async,
        From,
        Let,
        Of,
        Using,
        /// `await` as a name.
        Await,
        AwaitOperator,
        /// `yield` as a name.
        Yield,
        YieldOperator,

        // ES4 alone has these.
        /// Its `class`, whose body is a block.
        BlockClass,
        /// `import`, `namespace` or `package`.
        Directive,
        Use,
    }
}

impl Terminal {
    /// The terminal of a well-formed token, unless its dialect gives it another. Most trivia has none.
    pub(crate) const fn of(kind: Kind) -> Option<Self> {
        Some(match kind {
            Kind::Keyword(keyword) => Self::of_keyword(keyword),
            Kind::Punctuator(punctuator) => Self::of_punctuator(punctuator),
            Kind::Identifier => Self::Name,
            Kind::String | Kind::JsxString => Self::String,
            Kind::Template(TemplatePart::Head) => Self::TemplateHead,
            Kind::Template(_) => Self::Template,
            Kind::Number(_) | Kind::NegatedMinLong | Kind::BigInt => Self::Literal,
            Kind::RegExp | Kind::JsxText | Kind::PrivateName => Self::Literal,
            Kind::LineBreak | Kind::Comment(Comment::MultiLineBlock) => Self::LineBreak,
            Kind::WhiteSpace | Kind::Comment(_) | Kind::EndOfInput | Kind::Error(_) => return None,
        })
    }

    const fn of_keyword(keyword: Keyword) -> Self {
        use Keyword as K;
        match keyword {
            K::Get | K::Set | K::Public | K::Private => Self::Name,
            K::This | K::Null | K::True | K::False => Self::Literal,
            // `super` is no operand until a property or arguments follow it.
            K::Delete | K::New | K::Super | K::Throw | K::Typeof | K::Void => Self::Prefix,
            K::As | K::Implements | K::Instanceof | K::Is => Self::Binary,
            K::In => Self::In,
            K::If | K::With | K::Switch | K::Catch => Self::Head,
            K::While => Self::While,
            K::Do => Self::Do,
            K::For => Self::For,
            K::Else | K::Try | K::Finally => Self::Else,
            K::Case => Self::Case,
            K::Default => Self::Default,
            K::Return => Self::Return,
            K::Break | K::Continue | K::Goto => Self::Jump,
            K::Var | K::Const => Self::Var,
            K::Function => Self::Function,
            K::Class => Self::Class,
            K::Extends => Self::Extends,
            K::Import => Self::Import,
            K::Export => Self::Export,
            K::Await => Self::Await,
            K::Yield => Self::Yield,
            K::Namespace | K::Package => Self::Directive,
            K::Use => Self::Use,
            K::Abstract | K::Debugger | K::Enum | K::Interface | K::Native | K::Protected => {
                Self::Reserved
            }
            K::Synchronized | K::Throws | K::Transient | K::Volatile => Self::Reserved,
        }
    }

    #[rustfmt::skip]
    const fn of_punctuator(punctuator: Punctuator) -> Self {
        use Punctuator as P;
        match punctuator {
            P::Bang | P::Tilde => Self::Prefix,
            P::Star => Self::Star,
            P::At => Self::At,
            P::Eq => Self::Assign,
            P::PlusPlus | P::MinusMinus => Self::Increment,
            P::Dot | P::QuestionDot | P::ColonColon => Self::Dot,
            P::Ellipsis => Self::Spread,
            P::Question => Self::Question,
            P::Colon => Self::Colon,
            P::Comma => Self::Comma,
            P::Semicolon => Self::Semicolon,
            P::Arrow => Self::Arrow,
            P::OpenParen => Self::OpenParen,
            P::OpenBracket => Self::OpenBracket,
            P::CloseParen | P::CloseBracket => Self::CloseBracket,
            P::OpenBrace => Self::OpenBrace,
            P::CloseBrace => Self::CloseBrace,
            P::Amp | P::AmpAmp | P::AmpAmpEq | P::AmpEq | P::BangEq | P::BangEqEq | P::Caret
            | P::CaretCaret | P::CaretCaretEq | P::CaretEq | P::EqEq | P::EqEqEq | P::Gt | P::GtEq
            | P::GtGt | P::GtGtEq | P::GtGtGt | P::GtGtGtEq | P::Lt | P::LtEq | P::LtLt | P::LtLtEq
            | P::Minus | P::MinusEq | P::Percent | P::PercentEq | P::Pipe | P::PipeEq | P::PipePipe
            | P::PipePipeEq | P::Plus | P::PlusEq | P::QuestionQuestion | P::QuestionQuestionEq
            | P::Slash | P::SlashEq | P::StarEq | P::StarStar | P::StarStarEq => Self::Binary,
        }
    }

    /// Whether the token can be an identifier.
    pub(crate) const fn is_name(self) -> bool {
        use Terminal::{Async, Await, From, Let, Name, Of, Using, Yield};
        matches!(self, Name | Async | From | Let | Of | Using | Await | Yield)
    }

    /// Whether the token can name a property, as any word, string or number can.
    pub(crate) const fn is_key(self) -> bool {
        self as u8 >= Self::In as u8
            || matches!(
                self,
                Self::Name | Self::Literal | Self::String | Self::Prefix | Self::Binary
            )
    }
}
