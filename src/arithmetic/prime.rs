//! The Baillie–PSW primality test, and the Lucas sequence and Jacobi symbol under it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Whether n passes the Baillie–PSW test. Numbers below 2 do not.
///
/// Every prime passes. The test is a strong test to base 2 followed by an
/// extra strong Lucas test; a composite that passed both would be accepted, but
/// we know of none. The cost is that of a few modular exponentiations.
///
/// ```
/// # use inside_euclid::is_prime;
/// assert!(is_prime(9_999_999_929_u64));
/// assert!(!is_prime(3_215_031_751_u64));
/// ```
pub fn is_prime(n: impl Into<BigInt>) -> bool {
    let n = n.into();
    if n <= BigInt::one() {
        return false;
    }
    let small = [2u8, 3, 5, 7, 11, 13];
    match small.into_iter().find(|&p| (&n % p).is_zero()) {
        Some(p) => n == p.into(),
        None => strong_base_two(&n) && extra_strong_lucas(&n),
    }
}

/// Writes a positive n as d·2ᵉ with d odd.
fn odd_part(n: BigInt) -> (BigInt, u64) {
    let e = n.trailing_zeros().unwrap_or(0);
    (n >> e, e)
}

fn strong_base_two(n: &BigInt) -> bool {
    let minus_one = n - 1u8;
    let (d, e) = odd_part(minus_one.clone());
    let start = BigInt::from(2).modpow(&d, n);
    let squares = std::iter::successors(Some(start.clone()), |x| Some(x * x % n));
    start.is_one() || squares.take(e as usize).any(|x| x == minus_one)
}

/// The extra strong Lucas test of an odd n > 13, with the least P ≥ 3 for which
/// the Jacobi symbol of P² − 4 is −1.
fn extra_strong_lucas(n: &BigInt) -> bool {
    // A square has no such P. A prime above 13 has one before the symbol is 0, at P = n − 2.
    if n.sqrt().pow(2) == *n {
        return false;
    }
    let mut p = BigInt::from(3);
    loop {
        match jacobi(&p * &p - 4, n.clone()) {
            1 => p += 1,
            0 => return false,
            _ => break,
        }
    }
    let (d, e) = odd_part(n + 1u8);
    let (v, next) = lucas(&p, &d, n);
    // (P² − 4)·U_d = 2·V_{d+1} − P·V_d, and P² − 4 is a unit modulo n.
    let u_is_zero = (next * 2u8 - &p * &v).is_multiple_of(n);
    if u_is_zero && (v == 2.into() || v == n - 2) {
        return true;
    }
    let doublings = std::iter::successors(Some(v), |v| Some((v * v - 2u8).mod_floor(n)));
    doublings.take(e as usize - 1).any(|v| v.is_zero())
}

/// V_k and V_{k+1} modulo n, where V₀ = 2, V₁ = P and Vⱼ₊₁ = P·Vⱼ − Vⱼ₋₁.
pub(crate) fn lucas(p: &BigInt, k: &BigInt, n: &BigInt) -> (BigInt, BigInt) {
    let double = |v: &BigInt| (v * v - 2u8).mod_floor(n);
    let (mut v, mut next) = (BigInt::from(2), p.clone());
    for bit in (0..k.bits()).rev() {
        let between = (&v * &next - p).mod_floor(n);
        (v, next) = match k.bit(bit) {
            true => (between, double(&next)),
            false => (double(&v), between),
        };
    }
    (v, next)
}

/// The Jacobi symbol (a/n) for an odd positive n.
pub(crate) fn jacobi(a: BigInt, mut n: BigInt) -> i8 {
    let mut a = a.mod_floor(&n);
    let mut symbol = 1;
    while !a.is_zero() {
        let (odd, twos) = odd_part(a);
        // (2/n) = −1 when n is 3 or 5 modulo 8.
        if twos % 2 == 1 && n.bit(1) != n.bit(2) {
            symbol = -symbol;
        }
        // Reciprocity changes the sign when both are 3 modulo 4.
        if odd.bit(1) && n.bit(1) {
            symbol = -symbol;
        }
        (a, n) = (n % &odd, odd);
    }
    if n.is_one() { symbol } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The odd numbers from 15 on which `test` and trial division disagree.
    fn mistakes(test: fn(&BigInt) -> bool) -> Vec<u32> {
        let prime = |n: u32| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
        let odd = (15..32_000).step_by(2);
        odd.filter(|&n| test(&n.into()) != prime(n)).collect()
    }

    #[test]
    fn each_half_errs_only_on_its_pseudoprimes() {
        let strong = [2047, 3277, 4033, 4681, 8321, 15841, 29341];
        assert_eq!(mistakes(strong_base_two), strong);
        let lucas = [989, 3239, 5777, 10877, 27971, 29681, 30739, 31631];
        assert_eq!(mistakes(extra_strong_lucas), lucas);
    }

    #[test]
    fn the_jacobi_symbol_is_a_product_of_legendre_symbols() {
        let legendre = |a: i32, p: i32| (0..p).filter(|x| (x * x - a) % p == 0).count() as i8 - 1;
        for (p, q) in [(3, 3), (3, 5), (5, 7), (7, 11), (13, 17), (17, 23)] {
            for a in -50..400 {
                let symbol = |n: i32| jacobi(a.into(), n.into());
                assert_eq!(symbol(p), legendre(a, p));
                assert_eq!(symbol(p * q), legendre(a, p) * legendre(a, q));
            }
        }
    }
}
