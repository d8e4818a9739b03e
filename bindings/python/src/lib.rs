//! `fileuri._core`: the operations, on Python's own strings. `fileuri/_core.pyi` has their types.

mod converter;
mod text;

use fileuri::{ErrorKind, Parts, Position, PositionForm, Setting, scratch};
use pyo3::prelude::*;
use std::ffi::CStr;
use std::num::NonZeroU32;
use text::{Coding, Input, refusal};

type Object<'py> = Bound<'py, PyAny>;

/// The name and the message of a status.
#[pyfunction]
fn describe(code: i32) -> (&'static CStr, &'static CStr) {
    let known = ErrorKind::from_code(code).map(|kind| (kind.c_name(), kind.c_message()));
    known.unwrap_or(if code == 0 {
        (c"FILEURI_OK", c"success")
    } else {
        (c"FILEURI_UNKNOWN_STATUS", c"unknown")
    })
}

/// The name and the help of each setting.
#[pyfunction]
fn settings() -> Vec<(&'static CStr, &'static CStr)> {
    Setting::all()
        .iter()
        .map(|setting| (setting.name(), setting.help()))
        .collect()
}

/// The scheme, host, path, query and fragment.
#[pyfunction]
fn split<'py>(uri: &Object<'py>) -> PyResult<Vec<Option<Object<'py>>>> {
    let (py, uri) = (uri.py(), Input::new(uri, Coding::UTF8)?);
    let Parts {
        scheme,
        host,
        path,
        query,
        fragment,
        ..
    } = Parts::split(&*uri).map_err(|error| refusal(py, error))?;
    let parts = [scheme, host, Some(path), query, fragment];
    parts
        .into_iter()
        .map(|part| part.map(|part| Coding::UTF8.decode(py, part)).transpose())
        .collect()
}

#[pyfunction]
fn read_position(uri: &Object) -> PyResult<Option<(NonZeroU32, Option<NonZeroU32>)>> {
    let position = Position::read(&*Input::new(uri, Coding::UTF8)?)
        .map_err(|error| refusal(uri.py(), error))?;
    Ok(position.map(|at| (at.line, at.column)))
}

#[pyfunction]
fn write_position<'py>(
    uri: &Object<'py>,
    line: NonZeroU32,
    column: u32,
    form: &str,
) -> PyResult<Object<'py>> {
    let (py, uri) = (uri.py(), Input::new(uri, Coding::UTF8)?);
    let form = match form {
        "comma" => PositionForm::Comma,
        "letter" => PositionForm::Letter,
        "bare" => PositionForm::Bare,
        _ => return Err(refusal(py, ErrorKind::InvalidArgument.into())),
    };
    scratch!(out);
    let position = Position {
        line,
        column: NonZeroU32::new(column),
    };
    position
        .append_to(&uri, form, out)
        .map_err(|fault| refusal(py, fault.locate(&[&uri])))?;
    Coding::UTF8.decode(py, out)
}

#[pymodule]
mod _core {
    #[pymodule_export]
    use super::{converter::Operations, describe, read_position, settings, split, write_position};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
