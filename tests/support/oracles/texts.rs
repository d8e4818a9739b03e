//! Settings, lists and UTF-16.

use super::case::*;
use crate::support::abi::*;

/// Lines of `name=value`, the last of which is also an input.
pub fn settings(data: &[u8]) {
    let mut with = Converter::new("");
    let lines = || data.split(|&byte| byte == b'\n').take(12);
    let probe = |with: &Converter| {
        let inputs = [lines().last().unwrap(), b"/mnt/c/a b", b"file:///C:/A/b"];
        inputs.map(|input| {
            [
                fileuri_from_path,
                fileuri_to_path,
                fileuri_uri_key,
                fileuri_absolute_uri,
            ]
            .map(|it| with.call(it, input))
        })
    };
    let mut before = probe(&with);
    for line in lines() {
        let mut parts = line.splitn(2, |&byte| byte == b'=');
        let is_rejected = with.set(parts.next().unwrap(), parts.next()).is_err();
        let after = probe(&with);
        assert!(
            is_rejected != with.error().is_empty() || with.error().contains("clashes"),
            "{}",
            line.escape_ascii()
        );
        assert!(
            !is_rejected || after == before,
            "the rejected {} changed something",
            line.escape_ascii()
        );
        before = after;
    }
    assert_eq!(
        probe(&Converter(unsafe { fileuri_converter_clone(with.0) })),
        before,
        "a clone differs"
    );
}

pub fn lists(case: &Case, text: &[u8]) {
    for (uri, path) in case.with.read_list(text).unwrap_or_default() {
        case.require(
            !uri.is_empty() && !uri.contains(&b'\n') && !uri.contains(&b'\r'),
            "not one line",
            &uri,
        );
        case.require(
            path.is_err() || path == case.with.call(fileuri_to_path, &uri),
            "not what to_path gives",
            &uri,
        );
    }
    let Ok(list) = case.with.write_list(&[case.first, case.second]) else {
        return;
    };
    let expected = [case.first, case.second].map(|path| {
        case.with
            .call(fileuri_absolute_uri, path)
            .unwrap()
            .trim_ascii()
            .to_vec()
    });
    let read: Vec<_> = case
        .with
        .read_list(&list)
        .unwrap()
        .into_iter()
        .map(|(uri, _)| uri)
        .collect();
    case.require(
        read == expected || case.has(VSCODE) && read.len() == 2,
        "the list reads back differently",
        &list,
    );
}

pub fn utf16(case: &Case, text: &[u8]) {
    let with = case.with;
    let to_utf16 = |text: &[u8]| {
        raw_answer(text.len(), |out| unsafe {
            fileuri_wtf8_to_utf16(text.as_ptr(), text.len(), out)
        })
    };
    let to_units = |bytes: &[u8]| {
        bytes
            .chunks_exact(2)
            .map(|pair| u16::from_ne_bytes([pair[0], pair[1]]))
            .collect::<Vec<_>>()
    };
    let to_wtf8 = |units: &[u16]| {
        answer(units.len(), |out| unsafe {
            fileuri_utf16_to_wtf8(units.as_ptr(), units.len(), out)
        })
    };

    let units = to_units(text);
    if let Ok(wtf8) = to_wtf8(&units) {
        case.require(
            to_units(&to_utf16(&wtf8).unwrap()) == units,
            "UTF-16 changed",
            &wtf8,
        );
        case.require(
            String::from_utf16(&units).map_or(true, |it| it.as_bytes() == wtf8),
            "not its UTF-8",
            &wtf8,
        );
        let uri = answer(units.len(), |out| unsafe {
            fileuri_from_path_utf16(with.0, units.as_ptr(), units.len(), out)
        });
        case.require(
            uri.ok() == with.call(fileuri_from_path, &wtf8).ok(),
            "from_path differs in UTF-16",
            &wtf8,
        );
    }
    if let Ok(bytes) = to_utf16(text) {
        case.require(
            to_wtf8(&to_units(&bytes)).as_deref() == Ok(text),
            "WTF-8 changed",
            &bytes,
        );
    }
    let wide = raw_answer(text.len(), |out| unsafe {
        fileuri_to_path_utf16(with.0, text.as_ptr(), text.len(), out)
    });
    case.require(
        wide.ok()
            == with
                .call(fileuri_to_path, text)
                .and_then(|path| to_utf16(&path))
                .ok(),
        "to_path differs",
        b"",
    );
}
