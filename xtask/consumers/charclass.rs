fn main() {
    assert!(charclass::is_xid_start('語') && !charclass::is_xid_continue('-'));
    assert!(charclass::is_es4_initial('$') && charclass::is_es4_continuing('٣'));
}
