use crate::digest::digest;
use crate::{Contest, inputs};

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
    let prose = inputs::prose();
    prose.iter().copied().map(contest).chain([utf16_offsets(prose[1])]).collect()
}

/// Where each word starts, in UTF-16. The peer gives no lines or columns.
fn utf16_offsets((name, text): inputs::Input) -> Contest {
    let offsets =
        &*text.match_indices([' ', '\n']).map(|(at, _)| at + 1).collect::<Vec<_>>().leak();
    let mut contest = Contest::new("UTF-16 offsets", name, offsets.len());
    contest.enter("token-core", move |_| {
        let mut locator = lexer_es4::Utf16Locator::new(text);
        digest(offsets.iter().map(|&offset| locator.locate(offset).offset as u64))
    });
    contest.enter("std", move |_| {
        let (mut bytes, mut units) = (0, 0);
        digest(offsets.iter().map(|&offset| {
            units += text[std::mem::replace(&mut bytes, offset)..offset].encode_utf16().count();
            units as u64
        }))
    });
    contest
}

fn classify(chars: &[char], class: impl Fn(char) -> bool) -> u64 {
    digest(chars.iter().map(|&c| class(c).into()))
}
