//! `lexkit num --column`, and the hints and notes of `lexkit num`.

mod harness;

use harness::check_cases;

#[test]
fn cases() {
    check_cases(include_str!("cases/tables.jsonl"));
}
