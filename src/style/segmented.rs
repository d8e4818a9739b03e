//! Styles whose text does not line up with a URI's. Such a style only translates between its paths
//! and escaped URI paths; all else is done here, on the URI path.

use super::separated::part;
use super::{Base, PathKind, Style, Syntax, Way, current_dir, posix};
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result, unless_refused};
use crate::fold::{self, Case, Folding};
use crate::options::Options;
use crate::percent::{self, Alphabet, Escaping};
use crate::text::{Cut, pieces, split_before, split_near};
use crate::{dots, uri};

/// Just enough escapes to tell segments apart.
const MINIMAL: Escaping = Escaping::only(b"%/");

pub struct Traits {
    pub style: Option<Style>,
    /// Whether an absolute path starts with a volume, which `..` cannot leave.
    pub has_volumes: bool,
    pub ignores_case: bool,
    /// See [`Syntax::has_dot_names`].
    pub has_dot_names: bool,
    pub name: Alphabet,
}

pub trait Segmented: Sync {
    fn traits(&self) -> &'static Traits;

    /// Appends the URI path of `path`, which is not empty. It starts with `/` if `path` is absolute.
    fn encode(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result;

    /// Writes the path of a URI path that is not empty.
    fn decode(&self, uri_path: &[u8], out: &mut Buffer) -> Result;

    /// Writes the root of the absolute `path`, whose URI path is `uri_path`.
    fn write_root(&self, path: &[u8], uri_path: &[u8], out: &mut Buffer) -> Result;
}

/// The length of `/volume/` in an absolute URI path.
pub fn volume_len(uri_path: &[u8]) -> usize {
    uri_path.len().min(split_before(split_near(uri_path, 1).1, |byte| byte == b'/').0.len() + 2)
}

/// The work is done here, once for all such styles.
impl dyn Segmented + '_ {
    fn encode_any(&self, path: &[u8], out: &mut Buffer) -> Result {
        uri::refuse_nul(path)?;
        if path.is_empty() { Ok(()) } else { self.encode(path, &MINIMAL, out) }
    }

    /// Writes the URI path of the full path.
    fn encode_full(&self, syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        scratch!(own, cwd);
        self.encode_any(path, own)?;
        if !own.starts_with(b"/") {
            current_dir(syntax, options, cwd)?;
            self.encode(cwd, &MINIMAL, out)?;
            out.extend(if own.is_empty() { b"" } else { b"/" })?;
        }
        out.extend(own)?;
        let floor = if self.traits().has_volumes { volume_len(out) } else { 1 };
        dots::remove(out, floor, dots::Rules { mark_directory: true, ..dots::Rules::path(b'/') })
    }

    /// Runs `work` on the URI path of `path`.
    #[inline(never)]
    fn with_encoded(&self, path: &[u8], work: &mut dyn FnMut(&mut Buffer) -> Result) -> Result {
        scratch!(uri_path);
        self.encode_any(path, uri_path).and_then(|()| work(uri_path))
    }

    fn write_uri(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        uri::refuse_nul(path)?;
        if path.is_empty() {
            return Err(ErrorKind::Empty.into());
        }
        self.encode(path, &options.choices.escaping, out)?;
        if !out.starts_with(b"/") {
            return uri::guard_relative(&options.choices.escaping, out);
        }
        scratch!(origin);
        options.write_origin(out, origin)?;
        out.splice(0..0, origin)
    }

    fn read_uri(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
        let (path, suffix) = options.split_suffix(posix::local_path(uri, options)?);
        options.choices.suffix.judge(suffix)?;
        if path.is_empty() { Err(ErrorKind::Empty.at(path)) } else { self.decode(path, out) }
    }

    fn write_joined(&self, directory: &[u8], path: &[u8], out: &mut Buffer) -> Result {
        scratch!(joined, own);
        self.encode_any(directory, joined)?;
        self.encode_any(path, own)?;
        if joined.is_empty() || own.starts_with(b"/") {
            return out.extend(path);
        }
        joined.end_with(b'/')?;
        joined.extend(own)?;
        self.decode(joined, out)
    }

    /// Writes the last name of `path` if `wants_name`, and else its parent.
    fn write_part(&self, path: &[u8], wants_name: bool, out: &mut Buffer) -> Result {
        scratch!(uri_path, root, encoded_root);
        self.encode_any(path, uri_path)?;
        if uri_path.starts_with(b"/") {
            self.write_root(path, uri_path, root)?;
            self.encode_any(root, encoded_root)?;
        }
        let parted = part(uri_path, uri_path.after(encoded_root), *b"//");
        match parted.parent {
            _ if wants_name => percent::unescape(parted.name, &Alphabet::NAME, out),
            _ if parted.name.is_empty() && !path.is_empty() => out.extend(path),
            parent if parent == &**encoded_root => out.extend(root),
            parent if unless_refused(self.decode(parent, out))?.is_some() => Ok(()),
            // The style may have a form for it only as a directory.
            parent => {
                out.truncate(0);
                root.assign(parent).and_then(|()| root.push(b'/')).and_then(|()| self.decode(root, out))
            }
        }
    }

    fn volume_end(&self, uri: &[u8]) -> usize {
        let origin = uri::origin_len(uri);
        let path = split_near(uri, origin).1;
        if !self.traits().has_volumes || !path.starts_with(b"/") {
            return origin;
        }
        let volume = pieces(path, b'/').find(|name| !matches!(*name, b"" | b"."));
        volume.filter(|name| *name != b"..").map_or(origin, |name| name.as_ptr_range().end.addr() - uri.as_ptr().addr())
    }
}

fn erased(style: &impl Segmented) -> &dyn Segmented {
    style
}

impl<S: Segmented> Syntax for S {
    fn style(&self) -> Option<Style> {
        self.traits().style
    }

    fn write(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        erased(self).write_uri(path, options, out)
    }

    fn write_names(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result {
        uri::refuse_nul(path).and_then(|()| self.encode(path, escaping, out))
    }

    fn name_alphabet(&self) -> &'static Alphabet {
        &self.traits().name
    }

    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
        erased(self).read_uri(uri, options, out)
    }

    fn read_below(&self, base: Base, names: &[u8], options: &Options, out: &mut Buffer) -> Result {
        base.read_joined(self, names, options, out)
    }

    fn mark_directory(&self, out: &mut Buffer) -> Result {
        scratch!(uri_path);
        erased(self).encode_any(out, uri_path)?;
        uri_path.end_with(b'/')?;
        out.truncate(0);
        self.decode(uri_path, out)
    }

    fn anchor(&self, path: &[u8]) -> Result<PathKind> {
        scratch!(uri_path);
        erased(self).encode_any(path, uri_path)?;
        Ok(if uri_path.starts_with(b"/") { PathKind::Absolute } else { PathKind::Relative })
    }

    fn kind(&self, path: &[u8], _: &Options) -> Result<PathKind> {
        self.anchor(path)
    }

    fn join(&self, directory: &[u8], path: &[u8], out: &mut Buffer) -> Result {
        erased(self).write_joined(directory, path, out)
    }

    fn parent(&self, path: &[u8], out: &mut Buffer) -> Result {
        erased(self).write_part(path, false, out)
    }

    fn name(&self, path: &[u8], out: &mut Buffer) -> Result {
        erased(self).write_part(path, true, out)
    }

    fn write_way(&self, way: Way, full: &[u8], out: &mut Buffer) -> Result {
        erased(self).with_encoded(full, &mut |uri_path| {
            scratch!(relative);
            way.write(uri_path, b'/', relative).and_then(|()| self.decode(relative, out))
        })
    }

    fn root(&self, path: &[u8], out: &mut Buffer) -> Result {
        erased(self).with_encoded(path, &mut |uri_path| {
            if uri_path.starts_with(b"/") { self.write_root(path, uri_path, out) } else { Ok(()) }
        })
    }

    fn full_path(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        scratch!(full);
        erased(self).encode_full(self, path, options, full)?;
        self.decode(full, out)
    }

    fn key(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        scratch!(full);
        erased(self).encode_full(self, path, options, full)?;
        full.drop_final(b'/', 1);
        fold::append(full, self.folding(b"", options), out)
    }

    fn folding(&self, _: &[u8], options: &Options) -> Folding {
        options.folding(Case::Simple, self.traits().ignores_case)
    }

    fn uri_root_len(&self, uri: &[u8], _: &Options) -> usize {
        erased(self).volume_end(uri)
    }

    fn has_dot_names(&self) -> bool {
        self.traits().has_dot_names
    }
}
