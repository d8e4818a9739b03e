//! Styles whose text does not line up with a URI's. All but the work of their [`Codec`] is done on the URI path.

use super::codec::{Codec, volume_len};
use super::custom::Custom;
use super::mac::Mac;
use super::separated::part;
use super::{Base, PathKind, Style, Syntax, Way, current_dir, posix};
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result, unless_refused};
use crate::fold::{self, Case, Folding};
use crate::options::Options;
use crate::percent::{self, Alphabet, Escaping};
use crate::text::{Cut, pieces, split_near};
use crate::{dots, uri};

/// Just enough escapes to tell segments apart.
const MINIMAL: Escaping = Escaping::only(b"%/");

pub static MAC: Segmented = Segmented::Mac;

pub enum Segmented {
    Mac,
    Custom(Custom),
}

impl Segmented {
    /// The name that it was registered under.
    pub fn registered_name(&self) -> &[u8] {
        match self {
            Self::Mac => b"",
            Self::Custom(custom) => &custom.name,
        }
    }

    pub fn try_clone(&self) -> Result<Self> {
        match self {
            Self::Mac => Ok(Self::Mac),
            Self::Custom(custom) => custom.try_clone().map(Self::Custom),
        }
    }

    fn codec(&self) -> &dyn Codec {
        match self {
            Self::Mac => &Mac,
            Self::Custom(custom) => custom,
        }
    }

    fn encode_any(&self, path: &[u8], out: &mut Buffer) -> Result {
        uri::refuse_nul(path)?;
        if path.is_empty() {
            Ok(())
        } else {
            self.codec().encode(path, &MINIMAL, out)
        }
    }

    /// Writes the URI path of the full path.
    fn encode_full(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        scratch!(own, cwd);
        self.encode_any(path, own)?;
        if !own.starts_with(b"/") {
            current_dir(self, options, cwd)?;
            self.codec().encode(cwd, &MINIMAL, out)?;
            out.extend(if own.is_empty() { b"" } else { b"/" })?;
        }
        out.extend(own)?;
        let floor = if self.codec().traits().has_volumes {
            volume_len(out)
        } else {
            1
        };
        dots::remove(
            out,
            floor,
            dots::Rules {
                mark_directory: true,
                ..dots::Rules::path(b'/')
            },
        )
    }

    /// Writes the last name of `path` if `wants_name`, and else its parent.
    fn write_part(&self, path: &[u8], wants_name: bool, out: &mut Buffer) -> Result {
        scratch!(uri_path, root, encoded_root);
        self.encode_any(path, uri_path)?;
        if uri_path.starts_with(b"/") {
            self.codec().write_root(path, uri_path, root)?;
            self.encode_any(root, encoded_root)?;
        }
        let parted = part(uri_path, uri_path.after(encoded_root), *b"//");
        match parted.parent {
            _ if wants_name => percent::unescape(parted.name, &Alphabet::NAME, out),
            _ if parted.name.is_empty() && !path.is_empty() => out.extend(path),
            parent if parent == &**encoded_root => out.extend(root),
            parent if unless_refused(self.codec().decode(parent, out))?.is_some() => Ok(()),
            // The style may have a form for it only as a directory.
            parent => {
                out.truncate(0);
                root.assign(parent)
                    .and_then(|()| root.push(b'/'))
                    .and_then(|()| self.codec().decode(root, out))
            }
        }
    }
}

impl Syntax for Segmented {
    fn style(&self) -> Option<Style> {
        self.codec().traits().style
    }

    fn write(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        uri::refuse_nul(path)?;
        if path.is_empty() {
            return Err(ErrorKind::Empty.into());
        }
        self.codec().encode(path, &options.choices.escaping, out)?;
        if !out.starts_with(b"/") {
            return uri::guard_relative(&options.choices.escaping, out);
        }
        scratch!(origin);
        options.write_origin(out, origin)?;
        out.splice(0..0, origin)
    }

    fn write_names(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result {
        uri::refuse_nul(path).and_then(|()| self.codec().encode(path, escaping, out))
    }

    fn name_alphabet(&self) -> &'static Alphabet {
        &self.codec().traits().name
    }

    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
        let (path, suffix) = options.split_suffix(posix::local_path(uri, options)?);
        options.choices.suffix.judge(suffix)?;
        if path.is_empty() {
            Err(ErrorKind::Empty.at(path))
        } else {
            self.codec().decode(path, out)
        }
    }

    fn read_below(&self, base: Base, names: &[u8], options: &Options, out: &mut Buffer) -> Result {
        base.read_joined(self, names, options, out)
    }

    fn mark_directory(&self, out: &mut Buffer) -> Result {
        scratch!(uri_path);
        self.encode_any(out, uri_path)?;
        uri_path.end_with(b'/')?;
        out.truncate(0);
        self.codec().decode(uri_path, out)
    }

    fn anchor(&self, path: &[u8]) -> Result<PathKind> {
        scratch!(uri_path);
        self.encode_any(path, uri_path)?;
        Ok(if uri_path.starts_with(b"/") {
            PathKind::Absolute
        } else {
            PathKind::Relative
        })
    }

    fn kind(&self, path: &[u8], _: &Options) -> Result<PathKind> {
        self.anchor(path)
    }

    fn join(&self, directory: &[u8], path: &[u8], out: &mut Buffer) -> Result {
        scratch!(joined, own);
        self.encode_any(directory, joined)?;
        self.encode_any(path, own)?;
        if joined.is_empty() || own.starts_with(b"/") {
            return out.extend(path);
        }
        joined.end_with(b'/')?;
        joined.extend(own)?;
        self.codec().decode(joined, out)
    }

    fn parent(&self, path: &[u8], out: &mut Buffer) -> Result {
        self.write_part(path, false, out)
    }

    fn name(&self, path: &[u8], out: &mut Buffer) -> Result {
        self.write_part(path, true, out)
    }

    fn write_way(&self, way: Way, full: &[u8], out: &mut Buffer) -> Result {
        scratch!(uri_path, relative);
        self.encode_any(full, uri_path)?;
        way.write(uri_path, b'/', relative)?;
        self.codec().decode(relative, out)
    }

    fn root(&self, path: &[u8], out: &mut Buffer) -> Result {
        scratch!(uri_path);
        self.encode_any(path, uri_path)?;
        if uri_path.starts_with(b"/") {
            self.codec().write_root(path, uri_path, out)
        } else {
            Ok(())
        }
    }

    fn full_path(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        scratch!(full);
        self.encode_full(path, options, full)?;
        self.codec().decode(full, out)
    }

    fn key(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        scratch!(full);
        self.encode_full(path, options, full)?;
        full.drop_final(b'/', 1);
        fold::append(full, self.folding(b"", options), out)
    }

    fn folding(&self, _: &[u8], options: &Options) -> Folding {
        options.folding(Case::Simple, self.codec().traits().ignores_case)
    }

    fn uri_root_len(&self, uri: &[u8], _: &Options) -> usize {
        let origin = uri::origin_len(uri);
        let path = split_near(uri, origin).1;
        if !self.codec().traits().has_volumes || !path.starts_with(b"/") {
            return origin;
        }
        let volume = pieces(path, b'/').find(|name| !matches!(*name, b"" | b"."));
        volume.filter(|name| *name != b"..").map_or(origin, |name| {
            name.as_ptr_range().end.addr() - uri.as_ptr().addr()
        })
    }

    fn has_dot_names(&self) -> bool {
        self.codec().traits().has_dot_names
    }
}
