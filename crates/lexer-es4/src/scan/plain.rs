//! The scanner's fast path: a short name, a keyword, one digit, or a punctuator of one character.
//!
//! Three tokens in four are one of those, in no order that a processor could foresee. So they all
//! take the same steps, without a branch between them:
//!
//! ```text
//! text                    if(     (a      =>      a\u0062
//! bytes of a name         2       0       0       1
//! length, at least 1      2       1       1       1
//! may the next go on?     no      no      yes     yes       Those are declined.
//! looked up               if      (
//! ```

use token_core::Span;

use super::lexer::Lexer;
use super::name::ASCII;
use crate::arch::len_within;
use crate::describe::kind_id::KindId;

impl Lexer<'_> {
    /// The token here, or after one space, if it is plain. It is not moved past.
    #[inline(always)]
    pub(crate) fn plain_token(&self) -> Option<(KindId, Span)> {
        let block: &[u8; 18] = self.text.get(self.offset..)?.first_chunk()?;
        let space = usize::from((block[0] == b' ') & !self.options.trivia);
        let text @ [sixteen @ .., _]: &[u8; 17] = block[space..].first_chunk()?;
        let len = len_within(sixteen, ASCII).max(1);
        let vocabulary = self.scanner.vocabulary;
        if vocabulary.may_go_on(text[0], *text.get(len)?) {
            return None;
        }
        let id = vocabulary.look_up(u64::from_le_bytes(*text.first_chunk()?), len - 1);
        let start = self.offset + space;
        vocabulary.is_proof_of(id).then_some((id, Span::new(start, start + len)))
    }
}
