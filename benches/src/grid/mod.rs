//! numparse against the plain loop that it replaces, for every entry point × size × type × content ×
//! kernel. Each of those is a list, and whatever joins a list gets all its cells:
//!
//! | List | Where |
//! |---|---|
//! | Entry points | [`entries`] |
//! | Sizes | [`SIZES`] |
//! | Types, and the peers for each | [`makers`], `types.rs` and `peers.rs` |
//! | Contents | [`inputs::every_content`] |
//! | Kernels | `Kernel::available` |
#![cfg_attr(not(feature = "peers"), allow(dead_code, reason = "only our side is built"))]

mod casts;
mod columns;
#[cfg(all(feature = "peers", target_arch = "x86_64", target_env = "gnu", target_os = "linux"))]
mod glibc;
#[cfg(feature = "peers")]
mod peers;
mod rows;
mod singles;
mod types;

use std::fmt;
use std::rc::Rc;

use rows::{Content, Rows};
use types::{Cents, Decimal, Peer, Type};

use crate::{Entrant, inputs};

/// How many numbers one call gets. Every size reads the whole content, in as many calls as that
/// takes, so a small size is no easier for the branch predictor to learn.
pub const SIZES: [usize; 6] = [1, 3, 8, 24, 100, 4096];

/// Makes the entrants for one entry point and type.
struct Maker {
    entry: &'static str,
    number: &'static str,
    has_sizes: bool,
    is_number: fn(&str) -> bool,
    ours: fn(&Rc<Rows>) -> Vec<Entrant>,
    theirs: fn(&Rc<Rows>) -> Vec<Entrant>,
}

fn makers() -> Vec<Maker> {
    let types = [
        entries::<f64>,
        entries::<f32>,
        entries::<u8>,
        entries::<i32>,
        entries::<i64>,
        entries::<Cents>,
        entries::<Decimal>,
        #[cfg(all(
            feature = "peers",
            target_arch = "x86_64",
            target_env = "gnu",
            target_os = "linux"
        ))]
        glibc::entries,
    ];
    types.into_iter().flat_map(|entries| entries()).collect()
}

fn entries<T: Type>() -> Vec<Maker> {
    fn maker<E: Entry, T: Type>() -> Maker {
        let (ours, theirs) = (E::ours::<T>, E::all_theirs::<T>);
        let is_number = E::is_number::<T>;
        Maker { entry: E::NAME, number: T::NAME, has_sizes: E::HAS_SIZES, is_number, ours, theirs }
    }
    vec![
        maker::<singles::Parse, T>(),
        maker::<singles::Prefix, T>(),
        maker::<singles::Strtod, T>(),
        maker::<singles::Hexadecimal, T>(),
        maker::<columns::Lines, T>(),
        maker::<columns::Slices, T>(),
        maker::<columns::Spans, T>(),
        maker::<columns::Offsets, T>(),
        maker::<casts::Cast<false>, T>(),
        maker::<casts::Cast<true>, T>(),
    ]
}

/// One way to call numparse, and the loop that a user would write instead.
trait Entry: Sized {
    const NAME: &str;
    /// Whether a call takes several numbers.
    const HAS_SIZES: bool;

    /// One entrant for each kernel that can be chosen, or none if this does not serve `T`.
    fn ours<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant>;

    fn is_number<T: Type>(field: &str) -> bool {
        T::parse(field).is_ok()
    }

    /// The loop over `P`, if it can do the job.
    fn theirs<T: Type, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Option<Entrant>;

    fn all_theirs<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        T::peers::<Self>(rows).into_iter().flatten().collect()
    }
}

/// A place in the grid, but for the kernel.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place {
    /// The entry point.
    pub entry: &'static str,
    /// How many numbers a call gets, unless it always gets one.
    pub size: Option<usize>,
    /// The type that they are read as.
    pub number: &'static str,
    /// The input's name.
    pub content: &'static str,
}

/// Shows `entry/size/type/content`, which filters match.
impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}/{}/{}", self.entry, self.size.unwrap_or(1), self.number, self.content)
    }
}

/// The cells at one place, which share their peers.
pub struct Cells {
    /// Where they are.
    pub place: Place,
    /// How many numbers each entrant reads.
    pub items: usize,
    /// Whether nearly none of those is a number of the type.
    pub mostly_fails: bool,
    /// Ours, each named after its kernel, and then the peers.
    pub entrants: Vec<Entrant>,
    /// How many of those are ours.
    pub kernels: usize,
}

impl Cells {
    /// Panics unless all the entrants give the same answers.
    pub fn check(&mut self) {
        crate::check(&self.place.to_string(), &mut self.entrants);
    }
}

/// Makes the cells at each place that is `wanted`, one place at a time, and has them visited.
pub fn each(mut wanted: impl FnMut(&Place) -> bool, mut visit: impl FnMut(Cells)) {
    let makers = makers();
    for (name, text) in inputs::every_content() {
        let content = Content::new(text);
        for size in [None].into_iter().chain(SIZES.map(Some)) {
            let rows = Rc::new(Rows::new(content, size.unwrap_or(1)));
            for maker in makers.iter().filter(|maker| maker.has_sizes == size.is_some()) {
                let place = Place { entry: maker.entry, size, number: maker.number, content: name };
                let mut entrants = if wanted(&place) { (maker.ours)(&rows) } else { Vec::new() };
                let kernels = entrants.len();
                if kernels > 0 {
                    entrants.extend((maker.theirs)(&rows));
                    let sample = &content.fields[..content.fields.len().min(1_000)];
                    let numbers = sample.iter().filter(|field| (maker.is_number)(field)).count();
                    let mostly_fails = 5 * numbers < sample.len();
                    visit(Cells {
                        place,
                        items: content.fields.len(),
                        mostly_fails,
                        entrants,
                        kernels,
                    });
                }
            }
        }
    }
}
