//! The roles that a state and two ids settle, tabulated at compile time.

use crate::describe::kind_id::KindId;
use crate::describe::listed;
use crate::describe::terminal::Terminal as T;
use crate::scan::grammar::{Grammar, Js};
use crate::syntax::automaton::state::State::{self, At, Declaring, In, Member, Type};
use crate::syntax::automaton::state::{
    Owner, Point as P, STATE_COUNT, STATES, Scope, StateId, TypePoint as Y,
};
use crate::{Kind, Role};

listed! {
    /// What a token's id says of its role.
    Word {
        /// It has none.
        No,
        /// An identifier that is only a name, unless it is `get` or the like in a member.
        Name,
        /// In TypeScript, one that may be `type`, `keyof` or another of its own words.
        Lower,
        Reserved,
        /// `from`, which is a keyword only before a module's name.
        From,
        /// A word that JavaScript has as a name and as a keyword, or a private name.
        Doubtful,
        /// In TypeScript, it starts with `<` or `>`.
        Angle,
    }
}

impl Word {
    pub(super) const fn of(id: KindId, has_types: bool) -> Self {
        match (id.kind(), Js::VOCABULARY.terminal(id)) {
            (_, Some(T::Name)) if has_types && !id.is_capitalised_name() => Self::Lower,
            (_, Some(T::Name)) => Self::Name,
            (_, Some(T::From)) => Self::From,
            (Some(Kind::Identifier | Kind::PrivateName), _) | (_, Some(T::Await | T::Yield)) => {
                Self::Doubtful
            }
            (Some(Kind::Keyword(_)), _) => Self::Reserved,
            (Some(Kind::Punctuator(mark)), _)
                if has_types && matches!(mark.as_str().as_bytes()[0], b'<' | b'>') =>
            {
                Self::Angle
            }
            _ => Self::No,
        }
    }
}

listed! {
    /// The token after a word.
    Next {
        Colon,
        Question,
        /// `,` or `}`.
        ItemEnd,
        /// `)`, `]`, `;`, `=`, `>` or `|`. Before these and those above, no word is an operator of types.
        Closer,
        Paren,
        String,
        /// A line break, or any other punctuator but `{`.
        Mark,
        /// A word, say. Or it is not known yet.
        Other,
    }
}

impl Next {
    pub(super) const fn of(id: KindId) -> Self {
        match (id.index() as u8, id.kind()) {
            (b':', _) => Self::Colon,
            (b'?', _) => Self::Question,
            (b',' | b'}', _) => Self::ItemEnd,
            (b')' | b']' | b';' | b'=' | b'>' | b'|', _) => Self::Closer,
            (b'(', _) => Self::Paren,
            (b'{', _) => Self::Other,
            (_, Some(Kind::String)) => Self::String,
            (_, Some(Kind::Punctuator(_) | Kind::LineBreak)) => Self::Mark,
            _ => Self::Other,
        }
    }
}

/// By state, word and next token.
pub(super) struct Verdicts([[[Verdict; 8]; 8]; 256]);

/// `None` declines.
type Verdict = Option<Option<Role>>;

impl Verdicts {
    pub(super) const fn new() -> Self {
        let (mut verdicts, mut row) = ([[[None; _]; _]; _], 0);
        while row < STATE_COUNT * Word::ALL.len() {
            let (state, word, mut next) = (row / Word::ALL.len(), row % Word::ALL.len(), 0);
            while next < Next::ALL.len() {
                verdicts[state][word][next] =
                    verdict(STATES[state], Word::ALL[word], Next::ALL[next]);
                next += 1;
            }
            row += 1;
        }
        Self(verdicts)
    }

    #[inline(always)]
    pub(super) const fn get(&self, state: StateId, word: Word, next: Next) -> Verdict {
        self.0[state.index()][word as usize][next as usize]
    }
}

/// For a word that `state` takes by a simple step.
const fn verdict(state: State, word: Word, next: Next) -> Verdict {
    use Next::{Closer, Colon, ItemEnd, Mark, Other, Paren, Question, String};
    use Word::{Angle, Doubtful, From, Lower, Name, No, Reserved};
    Some(Some(match (state, word, next) {
        (_, No, _) => return Some(None),
        (Type(_), Angle, _) => Role::Type,
        (In(scope, _), Angle, _) if !matches!(scope, Scope::Heritage) => return Some(None),
        (_, Angle, _) => return None,
        (At(P::Property), ..) | (Type(Y::QueryDot), _, Colon | ItemEnd | Closer) => Role::Property,
        (At(P::Clause), From, String) => Role::Keyword,
        (_, From | Doubtful, _) | (Declaring(_), ..) | (_, Lower, String | Other) => return None,

        (Member(..) | Type(Y::InBraces | Y::MemberEnd), _, Colon | Question)
        | (Member(..) | Type(Y::InBraces | Y::MemberEnd), Name | Lower, Paren)
        | (Member(Owner::Class, _), _, ItemEnd | Closer) => Role::Property,
        (Member(Owner::Object, _) | At(P::Specifiers), _, ItemEnd)
        | (Type(Y::InValues | Y::Paren), Name | Lower, Colon | Question) => Role::Variable,
        (Type(Y::ExpectType | Y::Operator), Name | Lower, ItemEnd | Closer)
        | (Type(Y::ExpectType | Y::Operator), Name, Paren | Mark)
        | (Type(Y::Qualified), _, ItemEnd | Closer | Mark) => Role::Type,
        (Type(Y::ExpectType | Y::Name | Y::End | Y::ParameterEnd), Reserved, _) => Role::Keyword,
        (Member(..) | Type(_) | At(P::Import | P::Clause | P::ClauseFrom | P::Specifiers), ..)
        | (At(P::ModuleName | P::Export | P::For), Name | Lower, _) => return None,

        (_, Reserved, _) => Role::Keyword,
        _ => Role::Variable,
    }))
}
