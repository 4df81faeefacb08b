//! No input makes a public function panic or run for ever.

use crate::{big, two_to};
use inside_euclid::*;
use std::{sync::mpsc, thread, time::Duration};

/// Fails if `calls` panics, or has not returned after a minute.
fn returns(calls: fn()) {
    let (done, wait) = mpsc::channel();
    thread::spawn(move || {
        calls();
        done.send(())
    });
    wait.recv_timeout(Duration::from_secs(60)).unwrap();
}

fn awkward() -> Vec<BigInt> {
    let large = [two_to(32), two_to(64) - 1, two_to(64), two_to(130) - 5];
    let positive = big([1, 2, 3, 4, 5, 9, 11]).into_iter().chain(large);
    let nonzero = positive.flat_map(|n| [-&n, n]);
    nonzero.chain([BigInt::ZERO]).collect()
}

/// Every list of this many awkward numbers.
fn lists(length: usize) -> Vec<Vec<BigInt>> {
    let mut lists = vec![vec![]];
    for _ in 0..length {
        for list in std::mem::take(&mut lists) {
            lists.extend(awkward().into_iter().map(|n| [&list[..], &[n]].concat()));
        }
    }
    lists
}

/// For each entry, a function that gives a copy of it.
fn copiers<const N: usize>(list: &[BigInt]) -> [impl Fn() -> BigInt; N] {
    std::array::from_fn(|i| move || list[i].clone())
}

const INDICES: [isize; 8] = [isize::MIN, -2, -1, 0, 1, 2, 5, isize::MAX];

fn read(trace: &Trace) {
    let (table, bezout) = (Table::new(trace).mark_middle(), Bezout::new(trace));
    let _ = (table.to_string(), table.markdown(), table.latex());
    let _ = (trace.gcd(), trace.is_modified());
    let _ = (lemma3(trace), lemma4(trace));
    let _ = INDICES.map(|i| (trace.q(i), trace.r(i), bezout.beta(i)));
}

#[test]
fn functions_of_one_or_two_numbers() {
    returns(|| {
        for n in awkward() {
            let _ = (is_prime(n.clone()), represent(n.clone()), lemma1(n));
        }
        for list in lists(2) {
            let [x, y] = copiers(&list);
            let _ = (inverse(x(), y()), reduce(x(), y()));
            let _ = extended_euclid(x(), y());
            let _ = (theorem4(x(), y()), steps(x(), y()).map(Iterator::count));
            let _ = inverse_run(x(), y()).map(|run| run.to_string());
            for parity in [Parity::Even, Parity::Odd] {
                ea_with(x(), y(), parity).iter().for_each(read);
            }
            if let Ok(root) = Root::new(x(), y()) {
                let _ = (represent_with_root(&root), represent_run(&root.other()));
                read(&theorem1(&root).unwrap());
            }
            if let Ok(pair) = Coprime::new(x(), y()) {
                read(&theorem2(&pair, Sign::Minus).unwrap());
                for a in awkward() {
                    theorem3(a, &pair, Sign::Plus).iter().for_each(read);
                }
            }
            let (a, b) = (GoldenInt::new(x(), y()), GoldenInt::from_pair(y(), x()));
            let _ = (a.div_rem(&b), a.gcd(&b), a.to_string());
        }
    });
}

#[test]
fn functions_of_three_numbers() {
    returns(|| {
        for list in lists(3) {
            let [x, y, z] = copiers(&list);
            let _ = (seysen(x(), y(), z()), seysen_run(x(), y(), z()));
            let _ = scaled_inverse_run(x(), y(), z());
            let _ = represent_form(x(), y(), z());
            let core = Core::Folded { h: x(), x: y() };
            let _ = Pattern::new([z()], core, true).map(|pattern| pattern.to_string());
            lemma2([x(), y()], z()).iter().for_each(read);
        }
    });
}

#[test]
fn functions_of_lists() {
    returns(|| {
        for list in (0..=2).flat_map(lists) {
            let k = Continuants::new(list.clone());
            let _ = INDICES.map(|i| INDICES.map(|j| k.q(i, j)));
            let _ = (continuant(list.clone()), continuant_matrix(list.clone()));
            let _ = (convergents(list.clone()), Pattern::parse(&list));
            let _ = all_representations(list);
        }
    });
}

#[test]
fn a_very_wide_table_prints() {
    let text = ea(BigInt::from(10).pow(70_000), 3).unwrap().to_string();
    let widths: Vec<_> = text.lines().map(|line| line.chars().count()).collect();
    assert_eq!(widths, [140_016; 2]);
}
