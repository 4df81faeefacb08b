//! Real numbers: exact in Q(√5), and to 200 decimal places outside it.

use anyhow::{Context, Result, bail, ensure};
use inside_euclid::BigInt;
use num_rational::Ratio;
use std::cmp::Ordering;

type Rational = Ratio<BigInt>;

/// A root outside Q(√5) is kept to this many places, and half of them are trusted.
const PLACES: u32 = 200;

/// The number `a + b √5`.
#[derive(Clone, Debug)]
pub struct Number {
    a: Rational,
    b: Rational,
    exact: bool,
}

fn ratio(n: impl Into<BigInt>) -> Rational {
    Ratio::from(n.into())
}

fn ten_to(places: u32) -> Rational {
    ratio(BigInt::from(10).pow(places))
}

impl Number {
    fn new(a: Rational, b: Rational) -> Self {
        Self { a, b, exact: true }
    }

    pub fn whole(n: impl Into<BigInt>) -> Self {
        Self::new(ratio(n), ratio(0))
    }

    /// The number (`n` + √5)/2.
    pub fn golden(n: i32) -> Self {
        Self::new(ratio(n) / ratio(2), ratio(1) / ratio(2))
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self {
            a: &self.a + &other.a,
            b: &self.b + &other.b,
            exact: self.exact && other.exact,
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.times(&Self::whole(-1)))
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            a: &self.a * &other.a + &self.b * &other.b * ratio(5),
            b: &self.a * &other.b + &self.b * &other.a,
            exact: self.exact && other.exact,
        }
    }

    fn norm(&self) -> Rational {
        &self.a * &self.a - &self.b * &self.b * ratio(5)
    }

    pub fn over(&self, other: &Self) -> Result<Self> {
        ensure!(other.sign().is_ne(), "it divides by zero");
        Ok(self.times(&Self {
            a: &other.a / other.norm(),
            b: -&other.b / other.norm(),
            exact: other.exact,
        }))
    }

    pub fn conjugate(&self) -> Result<Self> {
        ensure!(self.exact, "only a number of Q(√5) has a conjugate");
        Ok(Self::new(self.a.clone(), -&self.b))
    }

    /// A rational number within 10^-PLACES of this one.
    fn nearby(&self) -> Rational {
        let scaled = &self.b * ten_to(PLACES);
        let size = (&scaled * &scaled * ratio(5)).to_integer().sqrt();
        &self.a + ratio(size * self.b.cmp(&ratio(0)) as i32) / ten_to(PLACES)
    }

    /// The root of this degree, which is exact if it is rational or a rational multiple of √5.
    fn root(&self, degree: u32) -> Result<Self> {
        if self.sign().is_lt() && degree.is_multiple_of(2) {
            bail!("it takes an even root of a negative number");
        }
        let rational_root = |x: Rational| {
            let root = Ratio::new(x.numer().nth_root(degree), x.denom().nth_root(degree));
            (root.pow(degree as i32) == x).then_some(root)
        };
        if self.is_rational() {
            if let Some(a) = rational_root(self.a.clone()) {
                return Ok(Self::new(a, ratio(0)));
            }
            if let (2, Some(b)) = (degree, rational_root(&self.a / ratio(5))) {
                return Ok(Self::new(ratio(0), b));
            }
        }
        let scaled = (self.nearby() * ten_to(PLACES * degree)).to_integer();
        Ok(Self {
            a: ratio(scaled.nth_root(degree)) / ten_to(PLACES),
            b: ratio(0),
            exact: false,
        })
    }

    pub fn power(&self, exponent: &Self) -> Result<Self> {
        let (top, bottom) = (exponent.a.numer(), exponent.a.denom());
        let (true, Ok(top), Ok(degree)) = (
            exponent.is_rational(),
            i16::try_from(top),
            u8::try_from(bottom),
        ) else {
            bail!("an exponent is irrational or too large");
        };
        let base = match degree {
            1 => self.clone(),
            _ => self.root(degree.into())?,
        };
        let bits = (0..16).rev().map(|bit| top.unsigned_abs() >> bit & 1);
        let power = bits.fold(Self::whole(1), |power, bit| match bit {
            0 => power.times(&power),
            _ => power.times(&power).times(&base),
        });
        if top < 0 {
            Self::whole(1).over(&power)
        } else {
            Ok(power)
        }
    }

    pub fn sign(&self) -> Ordering {
        if !self.exact {
            let trusted = self.nearby() * ten_to(PLACES / 2);
            return trusted.to_integer().cmp(&BigInt::ZERO);
        }
        // The larger of the two terms decides.
        let larger = if self.norm() > ratio(0) {
            &self.a
        } else {
            &self.b
        };
        larger.cmp(&ratio(0))
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        self.minus(other).sign()
    }

    pub fn abs(&self) -> Self {
        self.times(&Self::whole(self.sign() as i32))
    }

    pub fn floor(&self) -> BigInt {
        let mut floor = self.nearby().to_integer() + 1_i32;
        while self.compare(&Self::whole(floor.clone())).is_lt() {
            floor -= 1;
        }
        floor
    }

    pub fn integer(&self) -> Result<BigInt> {
        let floor = self.floor();
        ensure!(
            self.compare(&Self::whole(floor.clone())).is_eq(),
            "an integer is needed"
        );
        Ok(floor)
    }

    pub fn is_rational(&self) -> bool {
        self.exact && self.b == ratio(0)
    }

    /// Whether this is x + yφ for integers x and y.
    pub fn is_golden_integer(&self) -> bool {
        self.exact && (&self.b * ratio(2)).is_integer() && (&self.a - &self.b).is_integer()
    }

    /// The least residue that is not negative. A denominator stands for its inverse.
    pub fn residue(&self, modulus: &Self) -> Result<Self> {
        let modulus = modulus.integer()?;
        if modulus <= BigInt::ZERO || !self.is_rational() {
            bail!("a residue needs a rational number and a positive modulus");
        }
        let inverse = self.a.denom().modinv(&modulus);
        let product = self.a.numer() * inverse.context("a denominator has no inverse")?;
        Ok(Self::whole((product % &modulus + &modulus) % &modulus))
    }
}
