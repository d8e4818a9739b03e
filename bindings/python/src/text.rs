//! Python's strings to and from the library's bytes. Plain UTF-8 is done here, and the rest in `fileuri/_text.py`.

use crate::Object;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyString};
use std::ops::Deref;

/// The library's refusal, as a `FileUriError`.
#[cold]
pub fn refusal(py: Python, error: fileuri::Error) -> PyErr {
    let made = helper(py, "FileUriError")
        .and_then(|class| class.call1((error.kind() as i32, error.offset())));
    made.map_or_else(|problem| problem, PyErr::from_value)
}

fn helper<'py>(py: Python<'py>, name: &str) -> PyResult<Object<'py>> {
    py.import("fileuri._text")?.getattr(name)
}

/// How a `str` stands for bytes.
#[derive(Clone, Copy)]
pub struct Coding {
    /// Surrogates are unpaired UTF-16, and not undecodable bytes.
    pub is_wtf8: bool,
    /// The text is in the file system's encoding, and that is not UTF-8.
    pub is_legacy: bool,
}

impl Coding {
    pub const UTF8: Self = Self {
        is_wtf8: false,
        is_legacy: false,
    };

    pub fn decode<'py>(self, py: Python<'py>, bytes: &[u8]) -> PyResult<Object<'py>> {
        if !self.is_legacy
            && let Ok(text) = PyString::from_bytes(py, bytes)
        {
            return Ok(text.into_any());
        }
        helper(py, "decode")?.call1((PyBytes::new(py, bytes), self.is_wtf8, self.is_legacy))
    }
}

/// The bytes of a `str`, `bytes` or `os.PathLike`.
pub enum Input<'a> {
    Text(&'a str),
    Encoded {
        bytes: PyBackedBytes,
        was_bytes: bool,
    },
}

impl<'a> Input<'a> {
    #[inline]
    pub fn new(given: &'a Object, coding: Coding) -> PyResult<Self> {
        match given.cast::<PyString>().map(|text| text.to_str()) {
            Ok(Ok(text)) if !coding.is_legacy => Ok(Self::Text(text)),
            _ => Self::encode(given, coding),
        }
    }

    fn encode(given: &Object, coding: Coding) -> PyResult<Self> {
        if let Ok(bytes) = given.cast::<PyBytes>() {
            return Ok(Self::Encoded {
                bytes: bytes.clone().into(),
                was_bytes: true,
            });
        }
        let encoded =
            helper(given.py(), "encode")?.call1((given, coding.is_wtf8, coding.is_legacy))?;
        let (bytes, was_bytes) = encoded.extract()?;
        Ok(Self::Encoded { bytes, was_bytes })
    }

    pub fn was_bytes(&self) -> bool {
        matches!(
            self,
            Self::Encoded {
                was_bytes: true,
                ..
            }
        )
    }
}

impl Deref for Input<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::Encoded { bytes, .. } => bytes,
        }
    }
}
