//! An Arrow array a call, against arrow-cast. A cast always takes the best kernel.

use std::hint::black_box;
use std::rc::Rc;

use arrow_array::{Array, ArrayRef};
use arrow_schema::{ArrowError, DataType};
use numparse::column::Kernel;

use super::{Entry, Peer, Rows, Type};
use crate::digest::digest;
use crate::{Entrant, Purpose};

pub struct Cast<const VIEWS: bool>;

impl<const VIEWS: bool> Cast<VIEWS> {
    fn enter(
        name: &'static str,
        rows: &Rc<Rows>,
        to: DataType,
        cast: fn(&dyn Array, &DataType) -> Result<ArrayRef, ArrowError>,
    ) -> Entrant {
        let rows = Rc::clone(rows);
        rows.arrays(VIEWS);
        Entrant::new(name, move |purpose| {
            digest(rows.arrays(VIEWS).iter().map(|array| {
                let numbers = black_box(cast(array, &to).expect("a safe cast does not fail"));
                if purpose == Purpose::Time {
                    return 0;
                }
                let numbers = numbers.to_data();
                let bytes = numbers.buffers()[0].iter().map(|&byte| byte.into());
                digest(bytes.chain((0..numbers.len()).map(|row| numbers.is_null(row).into())))
            }))
        })
    }
}

impl<const VIEWS: bool> Entry for Cast<VIEWS> {
    const NAME: &str = if VIEWS { "cast Utf8View" } else { "cast Utf8" };
    const HAS_SIZES: bool = true;

    fn ours<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        vec![Self::enter(Kernel::best().to_string().leak(), rows, T::ARROW, numparse_arrow::cast)]
    }

    fn theirs<T: Type, P: Peer<T::Value>>(_: &Rc<Rows>) -> Option<Entrant> {
        None
    }

    #[cfg(feature = "peers")]
    fn all_theirs<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        vec![Self::enter("arrow-cast", rows, T::ARROW, arrow_cast::cast)]
    }
}
