use crate::{Contest, digest, inputs};

pub fn contests() -> Vec<Contest> {
    let contest = |(name, text): inputs::Input| {
        let chars: &[char] = text.chars().collect::<Vec<_>>().leak();
        let mut contest = Contest::new("XID_Continue", name, chars.len());
        contest.enter("charclass", move |_| classify(chars, charclass::is_xid_continue));
        peers! {
            contest.enter("unicode-ident", move |_| classify(chars, unicode_ident::is_xid_continue));
        }
        contest
    };
    inputs::prose().into_iter().map(contest).collect()
}

fn classify(chars: &[char], class: impl Fn(char) -> bool) -> u64 {
    digest(chars.iter().map(|&c| class(c).into()))
}
