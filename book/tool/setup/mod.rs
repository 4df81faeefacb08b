//! The other programs that the tool starts, and the files that it gets for them.

mod carrier;
pub mod fonts;
pub mod node;

use anyhow::{Context, Result, ensure};
use std::env;
use std::process::Command;

/// The `cargo` that started this program.
pub fn cargo() -> Command {
    Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

/// Runs a command to its end, and fails if it does.
pub fn succeed(command: &mut Command) -> Result<()> {
    let name = command.get_program().to_string_lossy().into_owned();
    let status = command
        .status()
        .with_context(|| format!("cannot start {name}"))?;
    ensure!(status.success(), "{name} failed ({status})");
    Ok(())
}
