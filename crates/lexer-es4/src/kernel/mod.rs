//! The kernel: the common tokens, with no branch on which kind each one is.
//!
//! Code is mostly short tokens of unpredictable kinds, so a lexer that branches on each one spends
//! its time on mispredictions. The kernel takes two steps instead:
//!
//! 1. [`Cut`] turns 64 bytes at a time into bit masks, by the [`alphabet`], and finds [`runs`] in those.
//!    It adds each run to the [`batch`], with its first byte for an id. For most, that is all.
//! 2. [`LookUp`] later finds the few runs that may need another id, and hashes those.
//!
//! Every pair of bytes inside a punctuator joins a run, so no token reaches beyond its run. At anything
//! that the masks cannot vouch for, the kernel stops, and the scanner decides. So this module can
//! change the speed, but not the tokens.

mod alphabet;
pub(crate) mod batch;
mod cut;
mod long;
mod look_up;
mod runs;

pub(crate) use self::alphabet::Alphabet;
pub(crate) use self::cut::Cut;
pub(crate) use self::look_up::LookUp;
