//! `cargo book publish`, on a small book that has no git and cannot be printed.

use crate::support::{SmallBook, tool};
use flate2::read::GzDecoder;
use inside_euclid_book::site::{files, inspect};
use std::fs;

const NAME: &str = "inside-the-euclidean-algorithm";

#[test]
fn publishing_takes_and_replaces_only_its_own_files() {
    let book = SmallBook::new("{{#downloads}}\n\nIn a copy of the repository.");
    let (root, site) = (book.0.path(), book.0.path().join("site"));
    let publish = |checkout: &str, folder: &str, path: &str, says: &str| {
        let mut tool = tool();
        book.apply(&mut tool).current_dir(root);
        tool.env("CARGO_MANIFEST_DIR", root.join(checkout));
        tool.args(["publish", folder, "--site-url", path]);
        let said = String::from_utf8(tool.output().unwrap().stderr).unwrap();
        assert!(said.contains(says), "{said}");
    };
    let read = |name: &str| fs::read(site.join(name)).unwrap();
    let contents = || {
        let names = files(&site).unwrap().into_iter();
        Vec::from_iter(names.map(|name| (read(&name), name)))
    };
    book.write(
        "Cargo.toml",
        "workspace = {}\npackage.name = 'inside-euclid'",
    );
    let sources = files(root).unwrap().join("\n");
    book.write(".archived", &format!("version 1\n{sources}"));
    for stray in ["site/CNAME", "site/.git/HEAD", "marks", "book/src/a.png"] {
        book.write(stray, "");
    }
    publish("", "src", "/", "it holds lib.rs");
    publish("", "book/src/site", "/", "every build copies");
    publish("", "site", "/a?b", "expected a path");

    publish("", "site", "a/b", "leaves out the PDFs");
    let page = |name| String::from_utf8(read(name)).unwrap();
    assert!(page("404.html").contains("<base href=\"/a/b/\">"));
    assert_eq!(page("index.html").matches(".tar.gz\">").count(), 2);
    // A link that began with `/` would count as broken.
    let faults = inspect::site(&site, "").unwrap();
    assert!(faults.iter().all(|fault| fault.starts_with("api/")));

    let mut first = contents();
    book.write("book/src/CNAME", "");
    publish("", "site", "/", "CNAME is in the way");
    assert!(contents() == first);

    // Published from its own archive, the site loses only the stray picture.
    let archive = read(&format!("{NAME}.tar.gz"));
    let mut archive = tar::Archive::new(GzDecoder::new(&*archive));
    archive.unpack(root).unwrap();
    assert!(!root.join(NAME).join("marks").exists());
    publish(NAME, "site", "/a/b/", "The site is in");
    let second = contents();
    first.retain(|file| !second.contains(file));
    assert!(first.iter().map(|file| &file.1).eq([".published", "a.png"]));
}
