//! Writing, full paths, and walking on paths.

use super::case::*;
use crate::support::abi::*;

/// The names that lead to a POSIX path, from the root.
fn walked(path: &[u8]) -> Vec<&[u8]> {
    let mut names: Vec<&[u8]> = if path.starts_with(b"/") {
        vec![]
    } else {
        vec![b"home", b"u"]
    };
    for segment in path.split(|&byte| byte == b'/') {
        match segment {
            b"" | b"." => {}
            b".." => drop(names.pop()),
            name => names.push(name),
        }
    }
    names
}

pub fn paths(case: &Case) {
    let (with, path) = (case.with, case.first);
    for function in [fileuri_from_dir, fileuri_absolute_uri, fileuri_path_root] {
        let _ = with.call(function, path);
    }
    let _ = with.translate(&case.others[path.len() % case.others.len()], path);
    round_trip(case);
    full_path(case);

    let within = with.is_within(path, case.second);
    if let (Ok(yes), true) = (within, case.has(POSIX | QNX) && !case.has(CASE | UNICODE)) {
        case.require(
            yes == walked(case.second).starts_with(&walked(path)),
            "is_within differs from a walk",
            b"",
        );
    }
    if within == Ok(true) && !case.has(MAC) {
        let [outer, inner] =
            [path, case.second].map(|path| with.call(fileuri_path_key, path).unwrap());
        let (outer, inner) = (case.segments(&outer), case.segments(&inner));
        let stays = inner.starts_with(&outer) && !inner[outer.len()..].contains(&&b".."[..]);
        case.require(stays, "is_within let a path out", b"yes");
    }
}

fn round_trip(case: &Case) {
    let Ok(uri) = case.with.call(fileuri_from_path, case.first) else {
        return;
    };
    if !case.has(STANDARD) || case.has(NO_REMOTE | VERBATIM | DOS) {
        return;
    }
    let back = case.with.call(fileuri_to_path, &uri);
    if case.has(WSL | MAP) {
        // A path outside the mapping may have the URI of one inside.
        let is_mapped = case.first.starts_with(b"/work/") && case.has(MAP_TO_DRIVE)
            || case.has(POSIX) && case.has(WSL);
        let key = |path: &[u8]| case.with.call(fileuri_path_key, path);
        let is_inside = case.first.starts_with(b"/") && !contains(case.first, "..");
        return case.require(
            !is_mapped || !is_inside || back.and_then(|back| key(&back)) == key(case.first),
            "mapping",
            &uri,
        );
    }
    case.require(back.is_ok(), "the URI does not read back", &uri);
    let (back, mut expected) = (back.unwrap(), case.first.to_vec());
    if case.is_windows() {
        let (from, to) = if case.has(OS2) {
            (b'\\', b'/')
        } else {
            (b'/', b'\\')
        };
        expected
            .iter_mut()
            .filter(|byte| **byte == from)
            .for_each(|byte| *byte = to);
        if is_device(case.first) || contains(&back, ".ipv6-literal.net") {
            // The root is respelled, and the names stay.
            let last = |path| {
                case.segments(path).pop().filter(|name| {
                    !name.ends_with(b"]") && !name.ends_with(b"?") && !name.ends_with(b".net")
                })
            };
            return case.require(
                last(&back) == last(&expected) || last(&expected).is_none(),
                "the name changed",
                &back,
            );
        }
    }
    case.require(back == expected, "the round trip changed the path", &back);
}

fn full_path(case: &Case) {
    let Ok(full) = case.with.call(fileuri_full_path, case.first) else {
        return;
    };
    let is_qualified = case.with.is_fully_qualified(&full) == Ok(true);
    case.require(
        is_qualified || case.is_windows() && has_other_drive(&full),
        "not fully qualified",
        &full,
    );
    if case.has(MAC)
        || case.is_windows() && matches!(case.first, [b'\\', b'\\' | b'?', b'?', b'\\', ..])
    {
        return;
    }
    let names = case.segments(if case.is_windows() && is_device(&full) {
        &full[3..]
    } else {
        &full
    });
    case.require(
        !names.iter().any(|name| matches!(*name, b"." | b"..")),
        "a dot segment stayed",
        &full,
    );
    if matches!(case.with.kind(case.first), Ok(1 | 4)) {
        let [before, after] = [case.first, &full].map(|path| {
            case.with
                .call(fileuri_path_root, path)
                .unwrap()
                .to_ascii_uppercase()
        });
        case.require(
            case.segments(&before) == case.segments(&after),
            "the root changed",
            &full,
        );
    }
}

pub fn path_walks(case: &Case) {
    let (with, directory, path) = (case.with, case.first, case.second);
    let key = |path: &[u8]| with.call(fileuri_path_key, path);
    let _ = with.call_two(fileuri_path_join, directory, path);
    if let Ok(way) = with.call_two(fileuri_path_relative, directory, path) {
        // Windows trims a path again, or finds a device in it, each time that it is made full.
        let is_settled = key(&with.call(fileuri_full_path, path).unwrap()) == key(path);
        let back = with.call_two(fileuri_path_join, directory, &way);
        // Nothing lies below a device, and a verbatim directory keeps dot segments that a join resolves.
        let is_directory = with
            .call_two(fileuri_path_join, directory, b".")
            .and_then(|it| key(&it))
            == key(directory);
        let is_back = back.and_then(|back| key(&back)) == key(path);
        case.require(
            is_back || !is_settled || !is_directory && way == b".",
            "the way leads elsewhere",
            &way,
        );
    }
    if let (Ok(parent), Ok(name)) = (
        with.call(fileuri_path_parent, path),
        with.call(fileuri_path_name, path),
    ) {
        case.require(
            parent == path || !name.is_empty() || path.is_empty(),
            "a root has a parent",
            &parent,
        );
        if !case.has(MAC) && !name.is_empty() {
            let is_cut = (path.starts_with(&parent) || parent == b".")
                && path.windows(name.len()).any(|it| it == name);
            case.require(
                is_cut && parent.len() <= path.len(),
                "the parent or the name is not a part",
                &parent,
            );
        }
    }
}

/// The disk is asked only about POSIX paths, and only below a folder that does not exist.
pub fn real_paths(case: &Case) {
    let path = [b"/no such folder/", case.first].concat();
    if cfg!(unix) && case.has(POSIX) && !contains(&path, "..") {
        let [real, full] =
            [fileuri_real_path, fileuri_full_path].map(|call| case.with.call(call, &path));
        let is_same = real.as_deref().ok()
            == full
                .as_deref()
                .ok()
                .map(|full| full.strip_suffix(b"/").unwrap_or(full));
        case.require(
            is_same,
            "what does not exist was not appended",
            &real.unwrap_or_default(),
        );
    }
}
