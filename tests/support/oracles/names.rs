//! Extensions, normalising, and the home directory.

use super::case::*;
use crate::support::abi::*;

pub fn extensions(case: &Case) {
    let call = |function| case.with.call(function, case.first);
    if let Ok(name) = call(fileuri_path_name) {
        let stem = call(fileuri_path_stem).unwrap();
        let extension = call(fileuri_path_extension).unwrap();
        let is_cut = [&stem[..], &extension].concat() == name;
        case.require(is_cut, "the stem and the extension are not the name", &stem);
        let has_one_period = extension.iter().rposition(|&byte| byte == b'.') == Some(0);
        let is_extension = extension.is_empty() || has_one_period && !stem.is_empty();
        case.require(is_extension, "not an extension", &extension);
    }
}

pub fn normalizing(case: &Case) {
    let (with, path) = (case.with, case.first);
    let Ok(normal) = with.call(fileuri_path_normalize, path) else {
        let has_key = with.call(fileuri_path_key, path).is_ok();
        return case.require(!has_key, "a path with a key was refused", b"");
    };
    let again = with.call(fileuri_path_normalize, &normal);
    case.require(again.as_ref() == Ok(&normal), "not idempotent", &normal);
    case.require(
        with.kind(&normal) == with.kind(path),
        "another kind",
        &normal,
    );
    if let Ok(key) = with.call(fileuri_path_key, path) {
        let is_same = with.call(fileuri_path_key, &normal) == Ok(key);
        case.require(is_same, "another key", &normal);
    }
}

/// `first` is tried as it is, and below the home directory.
pub fn home(case: &Case) {
    let Ok(home) = case.with.call(fileuri_expand_home, b"~") else {
        return case.require(case.with.kind(b"~").is_err(), "no home, and no clash", b"");
    };
    let separator: &[u8] = if case.has(MAC) { b":" } else { b"/" };
    folding_is_undone(case, case.first);
    folding_is_undone(case, &[&home, separator, case.first].concat());
}

fn folding_is_undone(case: &Case, path: &[u8]) {
    let with = case.with;
    let Ok(folded) = with.call(fileuri_fold_home, path) else {
        return case.require(with.kind(path).is_err(), "a valid path was refused", path);
    };
    if with.is_fully_qualified(path) != Ok(true) {
        return case.require(folded == path, "it changed", &folded);
    }
    // In the Mac style, a volume may be named `~`.
    if folded == path && path.starts_with(b"~") {
        return;
    }
    let key = |path: &[u8]| with.call(fileuri_path_key, path).ok();
    let expanded = with.call(fileuri_expand_home, &folded).unwrap();
    case.require(key(&expanded) == key(path), "another key", &folded);
    if case.has(POSIX | QNX) {
        let is_within = with.is_within(b"/home/u", path) == Ok(true);
        case.require(folded.starts_with(b"~") == is_within, "not by key", &folded);
    }
}
