use super::Selection;
use crate::digest::digest;
use crate::{Contest, inputs};

pub fn contests(all: &mut Selection<'_>) {
    let prose = inputs::prose();
    all.add("XID_Continue", &prose, identifier_class);
    all.add("UTF-16 offsets", &prose[1..2], utf16_offsets);
}

fn identifier_class(work: &'static str, (name, text): inputs::Input) -> Contest {
    let chars: &[char] = text.chars().collect::<Vec<_>>().leak();
    let mut contest = Contest::new(work, name, chars.len());
    contest.enter("charclass", move |_| classify(chars, charclass::is_xid_continue));
    peers! {
        contest.enter("unicode-ident", move |_| classify(chars, unicode_ident::is_xid_continue));
    }
    contest
}

/// Where each word starts, in UTF-16. The peer gives no lines or columns.
fn utf16_offsets(work: &'static str, (name, text): inputs::Input) -> Contest {
    let offsets =
        &*text.match_indices([' ', '\n']).map(|(at, _)| at + 1).collect::<Vec<_>>().leak();
    let mut contest = Contest::new(work, name, offsets.len());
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
