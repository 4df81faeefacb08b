//! The parts of `cargo book publish`.

pub mod archive;
pub mod folder;
pub mod links;
mod record;

/// What the PDFs and the archive are called.
pub const NAME: &str = "inside-the-euclidean-algorithm";
