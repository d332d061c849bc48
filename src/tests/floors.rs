//! Imports run one way: down the floors of `app`, and never from `wording` or `lesson` into it.

use std::{fs, path::Path};

/// From the ground up. The files of `app` itself stand above them all.
const FLOORS: [&str; 8] =
    ["base", "work", "panes", "subject", "screens", "lesson", "overlays", "keys"];

/// Every path that starts at `crate` or `super` in a module's source, made absolute.
fn paths(source: &str, module: &[&str]) -> Vec<Vec<String>> {
    let code: Vec<_> = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
    let spaced = code.join(" ").replace("::", " :: ").replace('{', " { ").replace('}', " } ");
    let mut found = Vec::new();
    // `a::{b, c}` is read by keeping the path so far for each open brace.
    let mut open: Vec<Vec<String>> = Vec::new();
    let mut path: Vec<String> = Vec::new();
    let mut goes_on = false;
    let is_gap = |symbol: char| !(symbol.is_alphanumeric() || "_:{}".contains(symbol));
    for token in spaced.split(is_gap).filter(|token| !token.is_empty()) {
        match token {
            "::" => {}
            "{" => open.push(if goes_on { path.clone() } else { Vec::new() }),
            "}" => _ = open.pop(),
            name if goes_on => path.push(name.to_owned()),
            name => {
                found.push(path);
                path = [open.last().cloned().unwrap_or_default(), vec![name.to_owned()]].concat();
            }
        }
        goes_on = token == "::";
    }
    found.push(path);
    let absolute = |path: Vec<String>| {
        let ups = path.iter().take_while(|name| *name == "super").count();
        let start = if ups > 0 { &module[..module.len() - ups] } else { &[] };
        let rest = if ups > 0 { &path[ups..] } else { path.strip_prefix(&["crate".to_owned()])? };
        Some(start.iter().map(ToString::to_string).chain(rest.iter().cloned()).collect())
    };
    found.into_iter().filter_map(absolute).collect()
}

/// What the files under a module's folder name in `app`, each with its file.
fn uses_of_app(module: &[&str]) -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module.join("/"));
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let file = entry.unwrap().path();
        let stem = file.file_stem().unwrap().to_str().unwrap();
        let inner = [module, &[stem]].concat();
        if file.is_dir() {
            found.extend(uses_of_app(&inner));
            continue;
        }
        let own = if stem == "mod" { module } else { &inner };
        for path in paths(&fs::read_to_string(&file).unwrap(), own) {
            if let [app, name, ..] = &path[..]
                && app == "app"
            {
                found.push((name.clone(), file.display().to_string()));
            }
        }
    }
    found
}

#[test]
fn paths_are_read_through_braces_and_super() {
    let source = "use super::{super::keys::Key, x};\nuse crate::{app::{App, base::say}, ui};";
    let found: Vec<_> =
        paths(source, &["app", "work", "shelf"]).iter().map(|it| it.join("::")).collect();
    for path in ["app::keys::Key", "app::work::x", "app::App", "app::base::say", "ui"] {
        assert!(found.iter().any(|it| it == path), "no {path} in {found:?}");
    }
}

#[test]
fn no_floor_imports_one_above_it() {
    for (height, floor) in FLOORS.into_iter().enumerate() {
        for (name, file) in uses_of_app(&["app", floor]) {
            assert!(FLOORS[..=height].contains(&name.as_str()), "{file} imports app::{name}");
        }
    }
    let entries = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/app")).unwrap();
    assert_eq!(
        entries.filter(|entry| entry.as_ref().unwrap().path().is_dir()).count(),
        FLOORS.len()
    );
}

#[test]
fn wording_and_lessons_import_nothing_from_app() {
    assert_eq!(uses_of_app(&["lesson"]), []);
    assert_eq!(uses_of_app(&["wording"]), []);
}
