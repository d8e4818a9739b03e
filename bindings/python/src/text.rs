//! Python's strings to and from the library's bytes. Plain UTF-8 is done here, and the rest in
//! `fileuri/_text.py`.

use crate::Object;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyString};
use std::mem::MaybeUninit;
use std::ops::Deref;

/// Enough for nearly every result. A buffer moves a longer one to the heap.
const STACK_STORAGE_LEN: usize = 2048;

/// Storage for a result, until Python has its own copy.
#[inline]
pub fn stack_storage() -> [MaybeUninit<u8>; STACK_STORAGE_LEN] {
    [MaybeUninit::uninit(); STACK_STORAGE_LEN]
}

/// The library's refusal, as a `FileUriError`.
#[cold]
pub fn refusal(py: Python, error: fileuri::Error) -> PyErr {
    let arguments = (error.kind() as i32, error.offset());
    match from_text_module(py, "FileUriError").and_then(|class| class.call1(arguments)) {
        Ok(exception) => PyErr::from_value(exception),
        Err(problem) => problem,
    }
}

fn from_text_module<'py>(py: Python<'py>, name: &str) -> PyResult<Object<'py>> {
    py.import("fileuri._text")?.getattr(name)
}

/// How a `str` stands for bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Coding {
    /// UTF-8, where a surrogate stands for a byte that could not be decoded.
    Utf8,
    /// UTF-8, where a surrogate is an unpaired unit of UTF-16, as in Windows's names.
    Wtf8,
    /// The file system's encoding, where that is not UTF-8.
    Legacy,
}

impl Coding {
    pub fn decode<'py>(self, py: Python<'py>, bytes: &[u8]) -> PyResult<Object<'py>> {
        if self == Self::Legacy {
            return self.call_text_module("decode", &PyBytes::new(py, bytes));
        }
        match PyString::from_bytes(py, bytes) {
            Ok(text) => Ok(text.into_any()),
            Err(_) => self.call_text_module("decode", &PyBytes::new(py, bytes)),
        }
    }

    fn call_text_module<'py>(self, function: &str, text: &Object<'py>) -> PyResult<Object<'py>> {
        let is_wtf8 = self == Self::Wtf8;
        let is_legacy = self == Self::Legacy;
        from_text_module(text.py(), function)?.call1((text, is_wtf8, is_legacy))
    }
}

/// The bytes of a `str`, `bytes` or `os.PathLike`.
pub enum Input<'a> {
    /// A `str` that lends its own UTF-8.
    Borrowed(&'a str),
    /// A `str` that had to be encoded.
    Encoded(PyBackedBytes),
    /// It was given as `bytes`.
    Bytes(PyBackedBytes),
}

impl<'a> Input<'a> {
    #[inline]
    pub fn new(given: &'a Object, coding: Coding) -> PyResult<Self> {
        match as_utf8(given) {
            Some(text) if coding != Coding::Legacy => Ok(Self::Borrowed(text)),
            _ => Self::encode(given, coding),
        }
    }

    fn encode(given: &Object, coding: Coding) -> PyResult<Self> {
        if let Ok(bytes) = given.cast::<PyBytes>() {
            return Ok(Self::Bytes(bytes.clone().into()));
        }
        let (bytes, was_bytes) = coding.call_text_module("encode", given)?.extract()?;
        if was_bytes {
            Ok(Self::Bytes(bytes))
        } else {
            Ok(Self::Encoded(bytes))
        }
    }
}

/// The text of a `str` that has no surrogates.
#[inline]
fn as_utf8<'a>(given: &'a Object) -> Option<&'a str> {
    given.cast::<PyString>().ok()?.to_str().ok()
}

impl Deref for Input<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Borrowed(text) => text.as_bytes(),
            Self::Encoded(bytes) | Self::Bytes(bytes) => bytes,
        }
    }
}
