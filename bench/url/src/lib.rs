//! The crates `url` and `regex` behind a C interface, for the benchmark.

use regex::bytes::Regex;
use std::ffi::{OsStr, c_void};
use std::os::unix::ffi::OsStrExt;
use std::slice;
use std::sync::LazyLock;
use url::Url;

type Sink = extern "C" fn(context: *mut c_void, answer: *const u8, len: usize);

/// Converts `len` bytes at `text`, and hands the answer to `sink` unless the crate refuses.
///
/// # Safety
/// The bytes are readable, and are UTF-8 if they are a URI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn url_convert(
    to_uri: bool,
    text: *const u8,
    len: usize,
    sink: Sink,
    context: *mut c_void,
) {
    // SAFETY: the caller vouches for the bytes.
    let text = unsafe { slice::from_raw_parts(text, len) };
    let give = |answer: &[u8]| sink(context, answer.as_ptr(), answer.len());
    if to_uri {
        Url::from_file_path(OsStr::from_bytes(text))
            .iter()
            .for_each(|uri| give(uri.as_str().as_bytes()));
    // SAFETY: the caller vouches for the encoding.
    } else if let Ok(uri) = Url::parse(unsafe { std::str::from_utf8_unchecked(text) }) {
        uri.to_file_path()
            .iter()
            .for_each(|path| give(path.as_os_str().as_bytes()));
    }
}

/// Counts the matches of a plain `path:line:column` pattern in `len` bytes at `text`.
///
/// # Safety
/// The bytes are readable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn regex_count(with_groups: bool, text: *const u8, len: usize) -> usize {
    static PATTERN: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"(?-u)([^\s:]+):(\d+):(\d+)").unwrap());
    // SAFETY: the caller vouches for the bytes.
    let text = unsafe { slice::from_raw_parts(text, len) };
    if with_groups {
        PATTERN.captures_iter(text).count()
    } else {
        PATTERN.find_iter(text).count()
    }
}
