//! No load leaves the caller's slice. Each text is placed against an unreadable page, first at its
//! start and then at its end, so that one byte too far is a crash.
#![cfg(not(target_family = "wasm"))]
#![allow(unsafe_code)]

use checks::exercise;
use region::Protection;

/// A readable page between two that are not.
struct Fenced(region::Allocation);

impl Fenced {
    fn new() -> Self {
        let size = region::page::size();
        let pages = region::alloc(3 * size, Protection::NONE).unwrap();
        // SAFETY: The middle page is ours, and nothing refers to it yet.
        unsafe { region::protect(pages.as_ptr::<u8>().add(size), size, Protection::READ_WRITE) }
            .unwrap();
        Self(pages)
    }

    /// Copies `units` to one end of the page.
    fn place<U: Copy + Into<u16>>(&mut self, units: &[U], at_end: bool) -> &[U] {
        let count = region::page::size() / size_of::<U>();
        // SAFETY: The middle page is readable, writable, aligned, and borrowed through `self`. It
        // starts out zeroed, and `U` is `u8` or `u16`.
        let page =
            unsafe { std::slice::from_raw_parts_mut(self.0.as_mut_ptr::<U>().add(count), count) };
        let place =
            if at_end { &mut page[count - units.len()..] } else { &mut page[..units.len()] };
        place.copy_from_slice(units);
        place
    }
}

fn at_every_length_and_both_ends<U: Copy + Into<u16> + From<u8>>(
    lengths: impl Iterator<Item = usize>,
    run: impl Fn(&[U]) -> u64,
) {
    let mut page = Fenced::new();
    for text in lengths.flat_map(exercise::texts) {
        let units: Vec<U> = text.iter().map(|&byte| byte.into()).collect();
        let found = [false, true].map(|at_end| run(page.place(&units, at_end)));
        assert_eq!(found[0], found[1], "{}", text.escape_ascii());
    }
}

#[test]
fn single_numbers() {
    at_every_length_and_both_ends::<u8>(0..=400, exercise::numbers);
    at_every_length_and_both_ends::<u16>(0..=400, exercise::numbers);
}

#[test]
fn delimited_columns_on_every_kernel() {
    // A kernel takes only a long text, 64 units at a time.
    let lengths = || (0..=130).chain(900..=964);
    at_every_length_and_both_ends::<u8>(lengths(), exercise::columns);
    at_every_length_and_both_ends::<u16>(lengths(), exercise::columns);
}

#[test]
fn arrow_strings_on_every_kernel() {
    at_every_length_and_both_ends(0..=200, exercise::strings);
}

#[test]
fn lexers() {
    at_every_length_and_both_ends(0..=400, exercise::lexers);
}

#[test]
fn the_fence_is_real() {
    let mut page = Fenced::new();
    let before = page.place(&[0_u8], false).as_ptr().wrapping_sub(1);
    let after = page.place(&[0_u8], true).as_ptr().wrapping_add(1);
    assert!([before, after].iter().all(|&byte| !region::query(byte,).unwrap().is_readable()));
}
