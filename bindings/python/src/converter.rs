//! The base class of `fileuri.Converter`.
#![allow(
    clippy::wrong_self_convention,
    reason = "the names are those of the C library"
)]

use crate::Object;
use crate::text::{Coding, Input, refusal};
use fileuri::internal::{self as operation, Result};
use fileuri::{Buffer, Converter, Dialect, PathKind, Style, scratch};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyDict, PyString, PyTuple};

/// What an argument or a result is.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Path,
    Uri,
    Key,
}
use Kind::{Key, Path, Uri};

type Argument<'a, 'py> = (&'a Object<'py>, Kind);
type Binary = fn(&Converter, &[u8], &[u8], &mut Buffer) -> Result;
type Question = fn(&Converter, &[u8], &[u8]) -> Result<bool>;
/// A line's number, its URI, and its path or its error.
type Entry<'py> = (usize, Object<'py>, Option<Object<'py>>, Option<PyErr>);

struct Rules {
    converter: Converter,
    /// How the converter's paths are encoded.
    coding: Coding,
}

impl Rules {
    const fn of(style: Style, is_wtf8: bool) -> Self {
        Self {
            converter: Converter::new(style, Dialect::Standard),
            coding: Coding {
                is_wtf8,
                is_legacy: false,
            },
        }
    }

    fn coding(&self, kind: Kind) -> Coding {
        Coding {
            is_legacy: self.coding.is_legacy && kind == Path,
            ..self.coding
        }
    }

    fn input<'a>(&self, (given, kind): Argument<'a, '_>) -> PyResult<Input<'a>> {
        Input::new(given, self.coding(kind))
    }

    /// A path is `bytes` if the input that it came from was.
    fn output<'py>(
        &self,
        py: Python<'py>,
        bytes: &[u8],
        kind: Kind,
        from: &Input,
    ) -> PyResult<Object<'py>> {
        if kind == Key || (kind == Path && from.was_bytes()) {
            return Ok(PyBytes::new(py, bytes).into_any());
        }
        self.coding(kind).decode(py, bytes)
    }
}

/// The operations of a converter.
#[pyclass(subclass, module = "fileuri._core")]
pub struct Operations {
    rules: Rules,
    /// Whether a pure path of the other system's flavour chooses that style.
    follows_flavour: bool,
}

impl Operations {
    #[inline]
    fn rules_for(&self, arguments: &[&Object]) -> PyResult<&Rules> {
        static FOREIGN: Rules = Rules::of(
            if cfg!(windows) {
                Style::Posix
            } else {
                Style::Windows
            },
            !cfg!(windows),
        );
        static FLAVOUR: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let name = if cfg!(windows) {
            "PurePosixPath"
        } else {
            "PureWindowsPath"
        };
        for given in arguments
            .iter()
            .filter(|given| self.follows_flavour && !given.is_exact_instance_of::<PyString>())
        {
            if given.is_instance(FLAVOUR.import(given.py(), "pathlib", name)?)? {
                return Ok(&FOREIGN);
            }
        }
        Ok(&self.rules)
    }

    fn one<'py>(
        &self,
        run: operation::Operation,
        given: Argument<'_, 'py>,
        result: Kind,
    ) -> PyResult<Object<'py>> {
        let (py, rules) = (given.0.py(), self.rules_for(&[given.0])?);
        let input = rules.input(given)?;
        scratch!(out);
        run(&rules.converter, &input, out).map_err(|fault| refusal(py, fault.locate(&[&input])))?;
        rules.output(py, out, result, &input)
    }

    fn two<'py>(
        &self,
        run: Binary,
        base: Argument,
        given: Argument<'_, 'py>,
        result: Kind,
    ) -> PyResult<Object<'py>> {
        let (py, rules) = (given.0.py(), self.rules_for(&[base.0, given.0])?);
        let (base, input) = (rules.input(base)?, rules.input(given)?);
        scratch!(out);
        run(&rules.converter, &base, &input, out)
            .map_err(|fault| refusal(py, fault.locate(&[&base, &input])))?;
        rules.output(py, out, result, &input)
    }

    fn ask(&self, question: Question, base: &Object, given: &Object, kind: Kind) -> PyResult<bool> {
        let (py, rules) = (given.py(), self.rules_for(&[base, given])?);
        let (base, input) = (rules.input((base, kind))?, rules.input((given, kind))?);
        question(&rules.converter, &base, &input)
            .map_err(|fault| refusal(py, fault.locate(&[&base, &input])))
    }

    fn kind_of(&self, path: &Object) -> PyResult<PathKind> {
        let rules = self.rules_for(&[path])?;
        rules
            .converter
            .path_kind(&*rules.input((path, Path))?)
            .map_err(|error| refusal(path.py(), error))
    }
}

#[pymethods]
impl Operations {
    /// The arguments are for a subclass's `__init__`.
    #[new]
    #[pyo3(signature = (*_arguments, **_settings))]
    fn new(_arguments: &Bound<PyTuple>, _settings: Option<&Bound<PyDict>>) -> Self {
        Self {
            rules: Rules {
                converter: Converter::default(),
                coding: Coding::UTF8,
            },
            follows_flavour: false,
        }
    }

    /// Starts again from the defaults.
    fn _reset(&mut self, follows_flavour: bool) {
        (self.rules.converter, self.follows_flavour) = (Converter::default(), follows_flavour);
    }

    /// Returns the status and the reason if the setting is rejected.
    fn _set(&mut self, name: &[u8], value: Option<&[u8]>) -> Option<(i32, &str)> {
        let fault = self.rules.converter.change(name, value).err()?;
        Some((fault.kind as i32, self.rules.converter.setting_error()))
    }

    /// Chooses how paths are encoded, by the style and the file system's encoding. Returns whether that is WTF-8.
    fn _choose_coding(&mut self, is_legacy: bool) -> bool {
        let is_wtf8 = self.rules.converter.path_kind("\\") == Ok(PathKind::Rooted);
        self.rules.coding = Coding {
            is_wtf8,
            is_legacy: is_legacy && !is_wtf8,
        };
        is_wtf8
    }

    fn _path_kind(&self, path: &Object) -> PyResult<i32> {
        Ok(self.kind_of(path)? as i32)
    }

    fn _read_uri_list<'py>(&self, text: &Object<'py>) -> PyResult<Vec<Entry<'py>>> {
        let (py, rules) = (text.py(), &self.rules);
        let list = rules
            .converter
            .read_uri_list(&*rules.input((text, Uri))?)
            .map_err(|error| refusal(py, error))?;
        let entry = |entry: fileuri::ListEntry| {
            let path = entry
                .path
                .ok()
                .map(|path| rules.coding(Path).decode(py, path))
                .transpose()?;
            let error = entry.path.err().map(|error| refusal(py, error));
            Ok((
                entry.line,
                rules.coding(Uri).decode(py, entry.uri)?,
                path,
                error,
            ))
        };
        list.iter().map(entry).collect()
    }

    fn _list_line<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::append_list_line, (path, Path), Uri)
    }

    /// The URI of the current directory.
    fn cwd(&self, py: Python) -> PyResult<String> {
        self.rules
            .converter
            .cwd_uri()
            .map_err(|error| refusal(py, error))
    }

    /// The same path in the style of `to`.
    fn translate<'py>(&self, to: &Self, path: &Object<'py>) -> PyResult<Object<'py>> {
        let (py, rules) = (path.py(), self.rules_for(&[path])?);
        let input = rules.input((path, Path))?;
        let result = rules
            .converter
            .translate(&to.rules.converter, &*input)
            .map_err(|error| refusal(py, error))?;
        to.rules.output(py, &result, Path, &input)
    }

    /// The path as the disk has it, with links followed.
    fn real_path<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        let (py, rules) = (path.py(), self.rules_for(&[path])?);
        let input = rules.input((path, Path))?;
        // The disk may be slow, so other threads go on meanwhile.
        let result = py
            .detach(|| rules.converter.real_path(&*input))
            .map_err(|error| refusal(py, error))?;
        rules.output(py, &result, Path, &input)
    }

    /// Whether the path is independent of every current directory.
    fn is_fully_qualified(&self, path: &Object) -> PyResult<bool> {
        Ok(self.kind_of(path)?.is_fully_qualified())
    }

    /// Whether the path is the directory or lies below it. No link is followed.
    fn is_within(&self, directory: &Object, path: &Object) -> PyResult<bool> {
        self.ask(operation::is_within, directory, path, Path)
    }

    /// As `is_within`, for URIs of any scheme.
    fn uri_is_within(&self, directory: &Object, uri: &Object) -> PyResult<bool> {
        self.ask(operation::uri_is_within, directory, uri, Uri)
    }

    /// The URI of a path; a relative reference for a relative path.
    fn from_path<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::from_path, (path, Path), Uri)
    }

    /// The URI of a directory, ending in a slash.
    fn from_dir<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::from_dir, (path, Path), Uri)
    }

    /// The path of a URI or a relative reference.
    fn to_path<'py>(&self, uri: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::to_path, (uri, Uri), Path)
    }

    /// The path of a URI, in the style's form for a directory.
    fn to_dir<'py>(&self, uri: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::to_dir, (uri, Uri), Path)
    }

    /// As `from_path`, but a relative path is first resolved against the current directory.
    fn absolute_uri<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::absolute_uri, (path, Path), Uri)
    }

    /// The absolute, normalised path. No link is followed.
    fn full_path<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::full_path, (path, Path), Path)
    }

    /// The root as written; empty for a relative path.
    fn path_root<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::path_root, (path, Path), Path)
    }

    /// The path without its last name. A root is its own parent.
    fn path_parent<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::path_parent, (path, Path), Path)
    }

    /// The last name; empty for a root.
    fn path_name<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::path_name, (path, Path), Path)
    }

    /// The path below the directory, with nothing tidied.
    fn path_join<'py>(&self, directory: &Object, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.two(operation::path_join, (directory, Path), (path, Path), Path)
    }

    /// The way from the directory to the path, or the full path if there is none.
    fn path_relative<'py>(&self, directory: &Object, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.two(
            operation::path_relative,
            (directory, Path),
            (path, Path),
            Path,
        )
    }

    /// Equal just for paths of one file. For dictionaries, not for storage.
    fn path_key<'py>(&self, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::path_key, (path, Path), Key)
    }

    /// The key of the URI's path.
    fn uri_key<'py>(&self, uri: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::uri_key, (uri, Uri), Key)
    }

    /// The key of a URI of any scheme.
    fn document_key<'py>(&self, uri: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::document_key, (uri, Uri), Key)
    }

    /// One spelling for a URI.
    fn canonical<'py>(&self, uri: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::canonical, (uri, Uri), Uri)
    }

    /// The target of a reference, by RFC 3986.
    fn resolve<'py>(&self, base: &Object, reference: &Object<'py>) -> PyResult<Object<'py>> {
        self.two(operation::resolve, (base, Uri), (reference, Uri), Uri)
    }

    /// The reference that resolves against `base` to `target`.
    fn relative<'py>(&self, base: &Object, target: &Object<'py>) -> PyResult<Object<'py>> {
        self.two(operation::relative, (base, Uri), (target, Uri), Uri)
    }

    /// The URI of the directory above, ending in a slash.
    fn uri_parent<'py>(&self, uri: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::uri_parent, (uri, Uri), Uri)
    }

    /// The last name of a URI of any scheme, decoded.
    fn uri_name<'py>(&self, uri: &Object<'py>) -> PyResult<Object<'py>> {
        self.one(operation::uri_name, (uri, Uri), Path)
    }

    /// The URI of a relative path below the URI of a directory.
    fn uri_join<'py>(&self, directory: &Object, path: &Object<'py>) -> PyResult<Object<'py>> {
        self.two(operation::uri_join, (directory, Uri), (path, Path), Uri)
    }

    /// The URI of a link in the document `base`. An empty base is the current directory.
    fn from_link<'py>(&self, base: &Object, link: &Object<'py>) -> PyResult<Object<'py>> {
        self.two(operation::from_link, (base, Uri), (link, Uri), Uri)
    }

    /// As `from_link`, for what a person typed or a compiler printed.
    fn from_input<'py>(&self, base: &Object, text: &Object<'py>) -> PyResult<Object<'py>> {
        self.two(operation::from_input, (base, Uri), (text, Path), Uri)
    }
}
