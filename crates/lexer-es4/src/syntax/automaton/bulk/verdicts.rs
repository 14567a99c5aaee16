//! The roles that a state and two ids settle, tabulated at compile time.

use crate::describe::kind_id::KindId;
use crate::describe::listed;
use crate::describe::terminal::Terminal as T;
use crate::scan::grammar::{Grammar, Js};
use crate::syntax::automaton::state::State::{self, At, Declaring, Member, Type};
use crate::syntax::automaton::state::{
    Owner, Point as P, STATE_COUNT, STATES, StateId, TypePoint as Y,
};
use crate::syntax::automaton::typescript;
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
        /// In TypeScript, `<`.
        Less,
        /// In TypeScript, `>`.
        Greater,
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
            _ if has_types && matches!(id, KindId::LT) => Self::Less,
            _ if has_types && matches!(id, KindId::GT) => Self::Greater,
            _ => Self::No,
        }
    }
}

listed! {
    /// The token after a word.
    Next {
        /// `:` or `?`.
        Colon,
        /// `,` or `}`.
        ItemEnd,
        /// `)`, `]`, `;`, `=`, `>` or `|`. Before these and those above, no word is an operator of types.
        Closer,
        Paren,
        String,
        /// A line break, or any other punctuator but `{`.
        Mark,
        /// `{`, or a reserved word.
        Opener,
        /// A name, say. Or it is not known yet.
        Other,
    }
}

impl Next {
    pub(super) const fn of(id: KindId) -> Self {
        match (id.index() as u8, id.kind()) {
            (b':' | b'?', _) => Self::Colon,
            (b',' | b'}', _) => Self::ItemEnd,
            (b')' | b']' | b';' | b'=' | b'>' | b'|', _) => Self::Closer,
            (b'(', _) => Self::Paren,
            (b'{', _) | (_, Some(Kind::Keyword(_))) => Self::Opener,
            (_, Some(Kind::String)) => Self::String,
            (_, Some(Kind::Punctuator(_) | Kind::LineBreak)) => Self::Mark,
            _ => Self::Other,
        }
    }
}

/// `None` declines.
type Verdict = Option<Option<Role>>;

#[inline(always)]
pub(super) fn get(state: StateId, word: Word, next: Next) -> Verdict {
    VERDICTS[state.index()][word as usize][next as usize]
}

#[allow(long_running_const_eval, reason = "it is some thousands of calls")]
static VERDICTS: [[[Verdict; Next::ALL.len()]; Word::ALL.len()]; 256] = {
    let (mut verdicts, mut row) = ([[[None; _]; _]; _], 0);
    while row < STATE_COUNT * Word::ALL.len() {
        let (state, word, mut next) = (row / Word::ALL.len(), row % Word::ALL.len(), 0);
        while next < Next::ALL.len() {
            verdicts[state][word][next] = verdict(STATES[state], Word::ALL[word], Next::ALL[next]);
            next += 1;
        }
        row += 1;
    }
    verdicts
};

/// For a word that `state` takes by a simple step.
const fn verdict(state: State, word: Word, next: Next) -> Verdict {
    use Next::{Closer, Colon, ItemEnd, Mark, Opener, Other, Paren, String};
    use Word::{Doubtful, From, Greater, Less, Lower, Name, No, Reserved};
    Some(Some(match (state, word, next) {
        (_, Less, _) if typescript::angle_is_part_of(state) => Role::Type,
        (Type(_), Greater, _) => Role::Type,
        (_, No | Less | Greater, _) => return Some(None),
        (At(P::Property) | Type(Y::QueryDot), ..) => Role::Property,
        (At(P::Clause), From, String) | (At(P::ExportList), From, _) => Role::Keyword,
        (_, From | Doubtful, _) | (Declaring(_), ..) => return None,
        (Type(Y::Qualified), ..) => Role::Type,
        (Type(Y::Query), Name | Lower, _) => Role::Variable,
        (_, Lower, String | Opener | Other) => return None,

        (Member(..) | Type(Y::InBraces | Y::MemberEnd), _, Colon)
        | (Member(..) | Type(Y::InBraces | Y::MemberEnd), Name | Lower, Paren)
        | (Member(Owner::Class, _), _, ItemEnd | Closer) => Role::Property,
        (Member(Owner::Object, _) | At(P::Specifiers), _, ItemEnd)
        | (Type(Y::InValues | Y::Paren), Name | Lower, Colon) => Role::Variable,
        (Type(Y::ExpectType | Y::Operator), Name | Lower, ItemEnd | Closer)
        | (Type(Y::ExpectType | Y::Operator), Name, Paren | Mark | Opener) => Role::Type,
        (Type(Y::ExpectType | Y::Name | Y::End | Y::ParameterEnd), Reserved, _) => Role::Keyword,
        (Member(..) | Type(_) | At(P::Import | P::Clause | P::ClauseFrom | P::Specifiers), ..)
        | (At(P::ModuleName | P::Export | P::For), Name | Lower, _) => return None,

        (_, Reserved, _) => Role::Keyword,
        _ => Role::Variable,
    }))
}
