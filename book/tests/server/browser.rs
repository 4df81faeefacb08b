//! Opening a browser, which a script stands in for.

use crate::harness::{Server, eventually};
use std::os::unix::fs::PermissionsExt;
use std::{fs, path::Path, process::Command};

/// A server with these variables, and what its browser was told to open.
fn opened(variables: &[(&str, &str)]) -> (Server, String) {
    let folder = tempfile::tempdir().unwrap();
    let [browser, arguments] = ["browser", "arguments"].map(|name| folder.path().join(name));
    // A shell writes the script, so that no thread of this process has it open when it is run.
    let script = format!(
        "printf '#!/bin/sh\\necho \"$@\" > {}' > \"$0\"; chmod +x \"$0\"",
        arguments.display()
    );
    Command::new("sh")
        .args(["-c", &script])
        .arg(&browser)
        .status()
        .unwrap();
    let server = Server::with(|command| {
        command
            .env_remove("WSL_DISTRO_NAME")
            .env("BROWSER", &browser)
            .envs(variables.to_vec())
    });
    let told = || fs::read_to_string(&arguments).unwrap_or_default();
    eventually("no browser was opened", || told().ends_with('\n'));
    assert!(!told().contains(server.key()));
    (server, told().trim().into())
}

#[test]
fn the_browser_is_opened_through_a_private_file_and_its_silence_is_reported() {
    let (server, file) = opened(&[]);
    let file = Path::new(&file);
    assert!(fs::read_to_string(file).unwrap().contains(&server.link));
    let folder = file.parent().unwrap().metadata().unwrap();
    assert_eq!(folder.permissions().mode() & 0o077, 0);
    server.says("No browser has opened the book");
    crate::limits::signal(server.process.id(), "INT");
    eventually("the file outlived the server", || !file.exists());
}

#[test]
fn under_wsl_the_browser_gets_an_address() {
    let (server, address) = opened(&[("WSL_DISTRO_NAME", "Debian")]);
    assert_eq!(address, format!("http://{}/", server.host));
    server.says("open the link above");
}
