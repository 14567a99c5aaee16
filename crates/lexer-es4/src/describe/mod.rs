//! What tokens, errors and options are. Nothing here reads a text.

pub(crate) mod error;
pub(crate) mod kind_id;
pub(crate) mod options;
#[cfg(feature = "alloc")]
pub(crate) mod role;
pub(crate) mod spelling;
pub(crate) mod terminal;
pub(crate) mod token;

/// Declares an enum whose variants the compiler can loop over.
macro_rules! listed {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];
        }
    };
}
pub(crate) use listed;
