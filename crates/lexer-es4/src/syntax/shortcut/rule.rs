//! The shortcut's rule: the hint after a token, from the hint before it.

use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::scan::grammar::{Es4, Grammar, Js};
use crate::vocabulary::Vocabulary;
use crate::{Dialect, Goal, Keyword, Kind};

/// What the last token says about the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Hint {
    /// An operand is due, as at the start, or after `=`, `return` or `if (x)`.
    ExpectOperand,
    /// An operand has ended on this line, and JavaScript inserts no semicolon before a slash.
    AfterOperand,
    /// The same, and it was a number.
    Number,
    /// Either of those, and a line break.
    LineEnd,
    /// A name or a string. After a line break, it may turn out to have ended `var a, b`.
    Name,
    /// A word would name a property.
    Dot,
    /// `if`, `while` and their kin, whose parentheses a statement follows.
    Head,
    /// `var`, `function`, `break` and their kin, and the name after them, which is no operand.
    Declaration,
    Unsure,
}

use Hint::{AfterOperand, Declaration, Dot, ExpectOperand, Head, LineEnd, Name, Number, Unsure};

impl Hint {
    const ALL: [Self; 9] =
        [ExpectOperand, AfterOperand, Number, LineEnd, Name, Dot, Head, Declaration, Unsure];

    /// How to read a slash here.
    #[inline(always)]
    pub(crate) const fn goal(self) -> Option<Goal> {
        match self {
            ExpectOperand => Some(Goal::Re),
            AfterOperand | Number | LineEnd | Name => Some(Goal::Div),
            Dot | Head | Declaration | Unsure => None,
        }
    }

    /// The hint after the `)` of a `(` that comes here.
    #[inline(always)]
    pub(super) const fn after_parentheses(self) -> Self {
        match self {
            Head => ExpectOperand,
            Declaration => Unsure,
            _ => AfterOperand,
        }
    }
}

/// The hint after a token. A `)` is taken for the end of a call or a group.
const fn after(before: Hint, id: KindId, vocabulary: &Vocabulary, dialect: Dialect) -> Hint {
    match (id.kind(), vocabulary.terminal(id)) {
        // In a history, this marks the start of the text.
        (Some(Kind::EndOfInput), _) => ExpectOperand,
        (_, None) => before,
        (_, Some(Terminal::LineBreak)) => match (before, dialect) {
            (ExpectOperand | Dot | Head, _) => before,
            // Elsewhere, what looks like an operand may end a type or a directive.
            (AfterOperand | Number | LineEnd, Dialect::Js | Dialect::Jsx) => LineEnd,
            _ => Unsure,
        },

        (Some(Kind::Number(_) | Kind::NegatedMinLong | Kind::BigInt), _) => Number,
        _ if matches!(id, KindId::NUMBER) => Number,
        _ if matches!(id, KindId::TEMPLATE_HEAD | KindId::TEMPLATE_MIDDLE) => ExpectOperand,
        (_, Some(Terminal::Literal | Terminal::Template)) => AfterOperand,
        (_, Some(Terminal::String)) => Name,
        (Some(Kind::Punctuator(mark)), Some(terminal)) => {
            after_punctuator(before, terminal, mark.as_str(), dialect)
        }
        // It may be a type, as in `x as void`.
        (Some(Kind::Keyword(Keyword::Void)), _) if !matches!(before, Dot) => Unsure,
        (_, Some(terminal)) => after_word(before, terminal),
    }
}

/// A terminal that is not named here is left to the automaton, so a new one cannot be misread.
const fn after_punctuator(before: Hint, terminal: Terminal, text: &str, dialect: Dialect) -> Hint {
    use Terminal as T;
    // For an operator that may go before an operand or after one.
    let either = match before {
        ExpectOperand => ExpectOperand,
        AfterOperand | Name => AfterOperand,
        _ => Unsure,
    };
    match (terminal, text.as_bytes()) {
        (T::CloseBracket, _) => AfterOperand,
        (T::Dot, _) => Dot,
        (T::Increment, _) => either,
        (T::Prefix, b"!") if dialect.has_types() => either,
        // It may end an element or type arguments.
        (T::Binary, [.., b'>']) if dialect.is_extended() => Unsure,
        (T::Prefix | T::Binary | T::Star | T::Assign | T::Spread | T::Arrow, _)
        | (T::Question | T::Colon | T::Comma | T::Semicolon, _)
        | (T::OpenParen | T::OpenBracket | T::OpenBrace, _) => ExpectOperand,
        _ => Unsure,
    }
}

const fn after_word(before: Hint, terminal: Terminal) -> Hint {
    use Terminal as T;
    match (before, terminal) {
        (Dot, _) => AfterOperand,
        (Head, T::Await) | (_, T::Head | T::While | T::For) => Head,
        // Each is a name in some places, and an operator in others.
        (_, T::Of | T::Await | T::Yield) | (_, T::Reserved) => Unsure,
        (Declaration, _) if terminal.is_name() => Declaration,
        _ if terminal.is_name() => Name,
        (_, T::Var | T::Function | T::Class | T::Jump | T::Import | T::Export) => Declaration,
        (_, T::BlockClass | T::Directive | T::Use) => Declaration,
        _ => ExpectOperand,
    }
}

/// [`after`] for one dialect, evaluated by the compiler.
pub(crate) struct Rule([[Hint; Hint::ALL.len()]; 256]);

impl Rule {
    #[inline(always)]
    pub(crate) const fn of(dialect: Dialect) -> &'static Self {
        static RULES: [Rule; 4] = [
            Rule::new(Es4::VOCABULARY, Dialect::Es4),
            Rule::new(Js::VOCABULARY, Dialect::Js),
            Rule::new(Js::VOCABULARY, Dialect::Jsx),
            Rule::new(Js::VOCABULARY, Dialect::Ts),
        ];
        &RULES[match dialect {
            Dialect::Es4 => 0,
            Dialect::Js => 1,
            Dialect::Jsx => 2,
            Dialect::Ts | Dialect::Tsx => 3,
        }]
    }

    const fn new(vocabulary: &Vocabulary, dialect: Dialect) -> Self {
        let (mut rows, mut cell) = ([Hint::ALL; 256], 0);
        while cell < 256 * Hint::ALL.len() {
            let (id, before) = (KindId::from_index(cell as u8), Hint::ALL[cell / 256]);
            rows[id.index()][before as usize] = after(before, id, vocabulary, dialect);
            cell += 1;
        }
        Self(rows)
    }

    #[inline(always)]
    pub(super) const fn after(&self, before: Hint, id: KindId) -> Hint {
        self.0[id.index()][before as usize]
    }

    /// Whether the hint after `id` is the same whatever came before.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(super) fn forgets_at(&self, id: KindId) -> bool {
        let [first, others @ ..] = self.0[id.index()];
        others == [first; _]
    }
}
