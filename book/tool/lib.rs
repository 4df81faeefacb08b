//! The tool behind `cargo book`, and the mdBook preprocessor for the course.
//!
//! | Folder | Job |
//! |---|---|
//! | `source` | Parses the pages into blocks and examples |
//! | `preprocess`, `formulas`, `figures` | Turn the course's Markdown into mdBook's |
//! | `site` | Runs mdBook, and inspects what it writes |
//! | `publish` | Adds the downloads, and puts the site in its folder |
//! | `runner` | Compiles and runs an example |
//! | `proofs` | Runs Coq on the formal proofs |
//! | `server` | Serves the site, and guards the runner |
//! | `commands` | One file for each command |

mod checkout;
pub mod commands;
mod figures;
mod fixtures;
pub mod formulas;
pub mod preprocess;
pub mod proofs;
mod publish;
pub mod runner;
mod server;
mod setup;
pub mod site;
pub mod source;
pub mod traces;

pub use checkout::repo;
