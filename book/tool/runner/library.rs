//! The compiled library, and the one way in which any example is compiled against it.

use crate::runner::private_folder;
use crate::{repo, setup};
use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::env::{self, consts::EXE_SUFFIX};
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

/// The library as a reader's crate would have it: with no default features.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Library {
    rustc: PathBuf,
    /// The only crate that an example can name. What it depends on lies beside it.
    rlib: PathBuf,
}

impl Library {
    /// Has cargo bring the library up to date, which is quick if it already is.
    pub fn build() -> Result<Self> {
        let built = setup::cargo()
            .args(["build", "--package=inside-euclid", "--lib"])
            .args(["--no-default-features", "--quiet", "--color=never"])
            .arg("--message-format=json-render-diagnostics")
            .current_dir(repo(""))
            .output()
            .context("cannot start cargo")?;
        let errors = String::from_utf8_lossy(&built.stderr);
        ensure!(
            built.status.success(),
            "the library does not compile:\n{errors}"
        );

        let rustc = env::var_os("RUSTC").unwrap_or("rustc".into()).into();
        // Only the metadata is reported under its hashed name. The other name is a copy, which cargo
        // on macOS makes afresh at each build, perhaps while an example is being compiled.
        let metadata = String::from_utf8_lossy(&built.stdout)
            .lines()
            .flat_map(serde_json::from_str::<Value>)
            .filter(|artifact| artifact["target"]["name"] == "inside_euclid")
            .flat_map(|artifact| Vec::<PathBuf>::deserialize(&artifact["filenames"]))
            .flatten()
            .find(|file| file.extension() == Some("rmeta".as_ref()))
            .context("cargo did not say where the library is")?;
        let rlib = metadata.with_extension("rlib");
        Ok(Self { rustc, rlib })
    }

    /// Compiles a program of the book's own, with no limits. It lasts as long as its folder.
    pub(crate) fn compile(&self, code: &str) -> Result<(TempDir, PathBuf)> {
        // Beside the library, so that an interruption leaves nothing outside cargo's folder.
        let scratch = private_folder(&self.rlib.with_file_name(""))?;
        let program = scratch.path().join(format!("example{EXE_SUFFIX}"));
        std::fs::write(scratch.path().join("main.rs"), code)?;
        let mut compiler = self.compiler("main.rs".as_ref(), &program);
        setup::succeed(compiler.current_dir(&scratch))?;
        Ok((scratch, program))
    }

    /// The command that compiles the program in `source` to the executable `program`.
    pub fn compiler(&self, source: &Path, program: &Path) -> Command {
        let mut rustc = Command::new(&self.rustc);
        rustc.args(["--edition=2024", "--crate-name=example", "--color=never"]);
        // Some toolchains keep the metadata out of the rlib.
        for file in [&self.rlib, &self.rlib.with_extension("rmeta")] {
            rustc.arg(format!("--extern=inside_euclid={}", file.display()));
        }
        let folder = self.rlib.with_file_name("");
        rustc.arg(format!("-Ldependency={}", folder.display()));
        rustc.arg(source).arg("-o").arg(program);
        rustc
    }
}
