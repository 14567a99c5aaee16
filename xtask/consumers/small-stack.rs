//! Every entry point of every library runs on a small thread, in a build without optimisation.
//! `exercise.rs` is the file of that name in `testing/checks`. The argument is the stack, in kB.

mod exercise;

fn main() {
    let kilobytes: usize = std::env::args().nth(1).unwrap().parse().unwrap();
    let run = || {
        for text in [0, 7, 40, 3_000].into_iter().flat_map(exercise::texts) {
            let utf16: Vec<u16> = text.iter().map(|&byte| byte.into()).collect();
            std::hint::black_box([
                exercise::numbers(&text),
                exercise::numbers(&utf16),
                exercise::strings(&text),
                exercise::columns(&text),
                exercise::columns(&utf16),
                exercise::streams(&text),
                exercise::lexers(&text),
                exercise::roles_and_modules(&text),
            ]);
        }
        // These take the deepest paths: a slash that needs the automaton, and types that are read ahead.
        _ = exercise::roles_and_modules(b"export let a = f<B, C>(import('d')), e; {} /g/");
        assert!(charclass::is_xid_start('語'));
        assert_eq!(token_core::Position::of("a\nb", 2).line(), 2);
    };
    std::thread::Builder::new().stack_size(kilobytes * 1_000).spawn(run).unwrap().join().unwrap();
}
