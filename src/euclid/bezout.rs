//! The Bezout coefficients of a run.

use crate::error::{Error, entry};
use crate::euclid::continuant::Continuants;
use crate::euclid::trace::Trace;
use num_bigint::BigInt;

/// β₋₁, …, βₛ, where βᵢ = K(q₁, …, qᵢ). None is negative.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bezout {
    values: Vec<BigInt>,
}

impl Bezout {
    /// The coefficients of `trace`, in s multiplications.
    ///
    /// ```
    /// # use inside_euclid::{Bezout, ea};
    /// assert_eq!(Bezout::new(&ea(12, 5)?).beta(3)?, 12.into());
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn new(trace: &Trace) -> Self {
        Self {
            values: Continuants::new(trace.quotients().to_vec()).first_row(),
        }
    }

    /// βᵢ.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] unless −1 ≤ i ≤ s.
    ///
    /// ```
    /// # use inside_euclid::{Bezout, ea};
    /// assert_eq!(Bezout::new(&ea(12, 5)?).beta(-1)?, 0.into());
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn beta(&self, i: isize) -> Result<BigInt, Error> {
        entry(&self.values, -1, i)
    }

    /// β₋₁, …, βₛ, lined up with [`Trace::remainders`].
    ///
    /// ```
    /// # use inside_euclid::{Bezout, ea};
    /// assert_eq!(format!("{:?}", Bezout::new(&ea(12, 5)?).values()), "[0, 1, 2, 5, 12]");
    /// # Ok::<(), inside_euclid::Error>(())
    /// ```
    pub fn values(&self) -> &[BigInt] {
        &self.values
    }
}
