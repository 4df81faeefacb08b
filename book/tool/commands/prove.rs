//! `cargo book prove`: Coq checks `tests/proofs`, in a fresh copy under `target`.

use crate::proofs::{Development, audit, compare};
use crate::repo;
use crate::source::coq;
use anyhow::Result;

/// Compiles the proofs, audits them, and compares their definitions with the library.
pub fn prove() -> Result<()> {
    let statements = coq::statements()?;
    let instances = coq::items("Instances.v")?;
    audit::each_has_an_instance(&statements, &instances)?;

    eprintln!("Compiling the proofs.");
    let proofs = Development::compile(&repo(coq::FOLDER), &repo("target/proofs"))?;

    eprintln!("Looking for axioms, checking again with coqchk, and comparing with the library.");
    let (rechecked, compared) = rayon::join(
        || audit::recheck(&proofs),
        || {
            audit::assumptions(&proofs, &statements)
                .and_then(|()| compare::with_the_library(&proofs))
        },
    );
    let cases = compared?;
    rechecked?;

    println!(
        "Coq accepts all {} statements, with no axiom and no admitted step. Each has a worked instance.\n\
         Its definitions agree with the library on {cases} inputs.",
        statements.len()
    );
    Ok(())
}
