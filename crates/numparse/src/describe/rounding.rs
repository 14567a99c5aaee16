//! Which way a number goes when the type cannot hold it exactly.

/// Which neighbour a number becomes when it lies between two values of the type.
///
/// | | 2.5 | 3.5 | 2.1 | −2.1 |
/// |---|--:|--:|--:|--:|
/// | `NearestEven` | 2 | 4 | 2 | −2 |
/// | `NearestAway` | 3 | 4 | 2 | −2 |
/// | `TowardZero` | 2 | 3 | 2 | −2 |
/// | `Up` | 3 | 4 | 3 | −2 |
/// | `Down` | 2 | 3 | 2 | −3 |
///
/// See [`FormatBuilder::rounding`](crate::FormatBuilder::rounding) and
/// [`strto_rounded`](crate::strto_rounded).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// The nearer one, and of two as near, the even one. Floats do this by default.
    NearestEven,
    /// The nearer one, and of two as near, the one further from zero, as money and SQL do.
    NearestAway,
    /// The one nearer to zero.
    TowardZero,
    /// The greater one.
    Up,
    /// The lesser one.
    Down,
}

/// What is dropped from a magnitude, as twice its first decimal digit, plus one if more follows. So
/// nothing is 0, and exactly half of a unit is 10.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dropped(pub(crate) u8);

impl Dropped {
    pub(crate) const NOTHING: Self = Self(0);
    pub(crate) const HALF: Self = Self(10);

    /// From the first bit that is dropped, and whether any later one is set.
    #[inline(always)]
    pub(crate) const fn from_bits(first: bool, has_more: bool) -> Self {
        Self(first as u8 * Self::HALF.0 + has_more as u8)
    }
}

impl Rounding {
    /// The most that can be dropped from an even magnitude without its going up by one.
    #[inline(always)]
    pub(crate) const fn tolerance(self, negative: bool) -> Dropped {
        match (self, negative) {
            (Self::NearestEven, _) => Dropped::HALF,
            (Self::NearestAway, _) => Dropped(Dropped::HALF.0 - 1),
            (Self::Up, false) | (Self::Down, true) => Dropped::NOTHING,
            (Self::TowardZero, _) | (Self::Up, true) | (Self::Down, false) => Dropped(20),
        }
    }

    /// Whether a magnitude goes up by one when this much is dropped from it.
    #[inline(always)]
    pub(crate) const fn goes_up(self, negative: bool, is_odd: bool, dropped: Dropped) -> bool {
        let prefers_even = is_odd & matches!(self, Self::NearestEven);
        dropped.0 + prefers_even as u8 > self.tolerance(negative).0
    }
}
