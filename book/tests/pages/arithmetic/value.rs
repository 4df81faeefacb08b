//! What an expression can stand for: a number, a tuple or matrix, or a set.

use super::number::Number;
use anyhow::{Result, bail, ensure};

#[derive(Clone, Debug)]
pub enum Value {
    Number(Number),
    /// The rows of a matrix. A tuple is a matrix of one row.
    Matrix(Vec<Vec<Number>>),
    Set(Vec<Value>),
    /// A set that has a name, such as `\mathbb{Z}`. `Z[φ]` is called `\O`.
    Named(String),
}

impl Value {
    pub fn number(&self) -> Result<Number> {
        match self {
            Self::Number(number) => Ok(number.clone()),
            _ => bail!("a tuple, matrix or set stands where a number is needed"),
        }
    }

    pub fn plus(&self, other: &Self) -> Result<Self> {
        let (Self::Matrix(a), Self::Matrix(b)) = (self, other) else {
            return Ok(Self::Number(self.number()?.plus(&other.number()?)));
        };
        ensure!(shape(a) == shape(b), "it adds matrices of different shapes");
        Ok(matrix(shape(a), |i, j| a[i][j].plus(&b[i][j])))
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        Ok(match (self, other) {
            (Self::Matrix(a), Self::Matrix(b)) => {
                ensure!(
                    shape(a).1 == b.len(),
                    "the shapes of two factors do not fit"
                );
                matrix((a.len(), shape(b).1), |i, j| {
                    let terms = a[i].iter().zip(b).map(|(x, row)| x.times(&row[j]));
                    terms.fold(Number::whole(0), |sum, term| sum.plus(&term))
                })
            }
            (Self::Matrix(a), Self::Number(x)) | (Self::Number(x), Self::Matrix(a)) => {
                matrix(shape(a), |i, j| a[i][j].times(x))
            }
            _ => Self::Number(self.number()?.times(&other.number()?)),
        })
    }

    pub fn power(&self, exponent: &Number) -> Result<Self> {
        let Self::Matrix(_) = self else {
            return Ok(Self::Number(self.number()?.power(exponent)?));
        };
        match u8::try_from(exponent.integer()?) {
            Ok(count @ 1..) => (1..count).try_fold(self.clone(), |power, _| power.times(self)),
            _ => bail!("a matrix needs a small positive exponent"),
        }
    }

    pub fn determinant(&self) -> Result<Number> {
        match self {
            Self::Matrix(m) if shape(m) == (2, 2) => {
                Ok(m[0][0].times(&m[1][1]).minus(&m[0][1].times(&m[1][0])))
            }
            _ => bail!("a determinant needs a 2 by 2 matrix"),
        }
    }

    /// Whether the two have one shape, and `alike` holds of each pair of entries.
    pub fn matches(
        &self,
        other: &Self,
        alike: impl Fn(&Number, &Number) -> Result<bool>,
    ) -> Result<bool> {
        let (Self::Matrix(a), Self::Matrix(b)) = (self, other) else {
            return alike(&self.number()?, &other.number()?);
        };
        let mut pairs = a.iter().flatten().zip(b.iter().flatten());
        pairs.try_fold(shape(a) == shape(b), |all, (x, y)| Ok(all && alike(x, y)?))
    }

    pub fn equals(&self, other: &Self) -> Result<bool> {
        match (self, other) {
            (Self::Named(a), Self::Named(b)) => Ok(a == b),
            (Self::Set(_), Self::Set(_)) => Ok(self.within(other)? && other.within(self)?),
            _ => self.matches(other, |x, y| Ok(x.compare(y).is_eq())),
        }
    }

    pub fn within(&self, other: &Self) -> Result<bool> {
        let Self::Set(members) = self else {
            bail!("a subset must be given by its members");
        };
        (members.iter()).try_fold(true, |all, member| Ok(all && other.contains(member)?))
    }

    pub fn contains(&self, value: &Self) -> Result<bool> {
        match self {
            Self::Set(members) => {
                (members.iter()).try_fold(false, |any, member| Ok(any || member.equals(value)?))
            }
            Self::Named(name) => match name.as_str() {
                r"\mathbb{Z}" => Ok(value.number()?.integer().is_ok()),
                r"\mathbb{Q}" => Ok(value.number()?.is_rational()),
                r"\O" => Ok(value.number()?.is_golden_integer()),
                _ => bail!("the members of `{name}` are not known"),
            },
            _ => bail!("a set is needed"),
        }
    }
}

fn shape(rows: &[Vec<Number>]) -> (usize, usize) {
    (rows.len(), rows.first().map_or(0, Vec::len))
}

fn matrix((rows, columns): (usize, usize), entry: impl Fn(usize, usize) -> Number) -> Value {
    let row = |i| (0..columns).map(|j| entry(i, j)).collect();
    Value::Matrix((0..rows).map(row).collect())
}
