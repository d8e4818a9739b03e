//! The operations, each writing to an empty buffer. The Rust API and the C layer both call these.

use super::Converter;
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN, check};
use crate::percent::Escaping;
use crate::resolve::Hierarchy;
use crate::style::{PathKind, Style, Syntax, current_dir};
use crate::text::dots::Doubled;
use crate::text::trim_start;
use crate::{identity, uri};

impl Converter {
    /// The style, once `path` is known not to be too long.
    #[inline]
    fn syntax_for(&self, path: &[u8]) -> Result<&dyn Syntax> {
        check(path, MAX_PATH_LEN)?;
        self.syntax()
    }

    #[inline(always)]
    pub(crate) fn write_uri(&self, path: &[u8], out: &mut Buffer) -> Result {
        check(path, MAX_PATH_LEN)?;
        match self.direct {
            Some(syntax) if out.has_storage() => syntax.write(path, &self.options, out),
            _ => self.write_indirectly(path, out),
        }
    }

    #[inline(never)]
    fn write_indirectly(&self, path: &[u8], out: &mut Buffer) -> Result {
        let syntax = self.syntax()?;
        out.expect(3 * path.len())?;
        self.dialect.write(syntax, path, &self.options, out)?;
        self.export(syntax, out)
    }

    fn export(&self, syntax: &dyn Syntax, out: &mut Buffer) -> Result {
        if !self.mapping.is_empty() {
            self.mapping.export(syntax, self.dialect, &self.options, out)?;
        }
        check(out, MAX_URI_LEN)
    }

    pub(crate) fn write_dir_uri(&self, path: &[u8], out: &mut Buffer) -> Result {
        self.write_uri(path, out)?;
        if out.is_empty() { Ok(()) } else { out.end_with(b'/') }
    }

    #[inline(always)]
    pub(crate) fn read_uri(&self, uri: &[u8], out: &mut Buffer) -> Result {
        check(uri, MAX_URI_LEN)?;
        match self.direct {
            Some(syntax) if out.has_storage() => syntax.read(uri, &self.options, out)?,
            _ => self.read_indirectly(uri, out)?,
        }
        if out.len() > MAX_PATH_LEN { Err(ErrorKind::TooLong.into()) } else { Ok(()) }
    }

    #[inline(never)]
    fn read_indirectly(&self, uri: &[u8], out: &mut Buffer) -> Result {
        let syntax = self.syntax()?;
        out.expect(uri.len())?;
        if self.mapping.is_empty() || !self.read_mapped(syntax, uri, out)? {
            self.dialect.read(syntax, uri, &self.options, out)?;
        }
        if !self.options.choices.allow_remote && syntax.is_remote(out) {
            let after_scheme = uri::split_scheme(uri::trim(uri)).1;
            return Err(ErrorKind::RemoteHost.at(trim_start(after_scheme, |byte| byte == b'/' || byte == b'\\')));
        }
        Ok(())
    }

    /// A mapped URI is read by the standard rules in any dialect, so that no escape becomes a
    /// separator that leads out of the directory. Returns false for any other URI.
    #[inline(never)]
    fn read_mapped(&self, syntax: &dyn Syntax, uri: &[u8], out: &mut Buffer) -> Result<bool> {
        scratch!(local);
        if !self.mapping.import(syntax, uri, &self.options, local)? {
            return Ok(false);
        }
        syntax.read(local, &self.options, out).map(|()| true).map_err(|fault| fault.traced(local, uri::trim(uri)))
    }

    pub(crate) fn read_dir_uri(&self, uri: &[u8], out: &mut Buffer) -> Result {
        self.read_uri(uri, out)?;
        let syntax = self.syntax()?;
        match self.dialect.mark_directory {
            None => syntax.mark_directory(out),
            Some(mark) => mark(syntax, out),
        }
    }

    pub(crate) fn write_absolute_uri(&self, path: &[u8], out: &mut Buffer) -> Result {
        let syntax = self.syntax_for(path)?;
        if let Some(write) = self.dialect.write_absolute {
            write(syntax, path, &self.options, out)?;
            return self.export(syntax, out);
        }
        if syntax.kind(path, &self.options)?.is_complete() {
            return self.write_uri(path, out);
        }
        scratch!(full);
        syntax.full_path(path, &self.options, full)?;
        self.write_uri(full, out).map_err(|fault| fault.traced(full, path))
    }

    pub(crate) fn write_cwd_uri(&self, out: &mut Buffer) -> Result {
        scratch!(cwd);
        current_dir(self.syntax()?, &self.options, cwd)?;
        self.write_dir_uri(cwd, out)
    }

    pub(crate) fn write_full_path(&self, path: &[u8], out: &mut Buffer) -> Result {
        self.syntax_for(path)?.full_path(path, &self.options, out)?;
        check(out, MAX_PATH_LEN)
    }

    pub(crate) fn write_root(&self, path: &[u8], out: &mut Buffer) -> Result {
        self.syntax_for(path)?.root(path, out)
    }

    pub(crate) fn kind(&self, path: &[u8]) -> Result<PathKind> {
        self.syntax_for(path)?.kind(path, &self.options)
    }

    pub(crate) fn write_path_key(&self, path: &[u8], out: &mut Buffer) -> Result {
        self.syntax_for(path)?.key(path, &self.options, out)
    }

    pub(crate) fn write_uri_key(&self, uri: &[u8], out: &mut Buffer) -> Result {
        scratch!(path);
        self.read_uri(uri, path)?;
        self.write_path_key(path, out)
    }

    pub(crate) fn contains(&self, directory: &[u8], path: &[u8]) -> Result<bool> {
        check(directory, MAX_PATH_LEN)?;
        identity::is_within(self.syntax_for(path)?, directory, path, &self.options)
    }

    /// The rules for the path of `uri`: the other side's, where a mapping gives it drives or shares.
    fn hierarchy(&self, uri: &[u8]) -> Result<Hierarchy<'_>> {
        check(uri, MAX_URI_LEN)?;
        let local = self.syntax()?;
        let syntax = if self.mapping.is_for_windows(uri, &self.options) { Style::Windows.syntax() } else { local };
        Ok(Hierarchy { syntax: Some(syntax), options: &self.options })
    }

    pub(crate) fn write_canonical(&self, uri: &[u8], out: &mut Buffer) -> Result {
        let (syntax, checked) = (self.syntax()?, uri::checked(uri)?);
        if let Some(canonical) = self.dialect.canonical {
            return canonical(syntax, uri, &self.options, out).and_then(|()| check(out, MAX_URI_LEN));
        }
        let (uri, suffix) = self.options.split_suffix(checked);
        scratch!(tidy, path);
        let mut read = |uri: &[u8]| {
            path.truncate(0);
            if self.read_mapped(syntax, uri, path)? { Ok(()) } else { syntax.read(uri, &self.options, path) }
        };
        let hierarchy = self.hierarchy(uri)?;
        tidy.extend(uri)?;
        uri::guard_end(tidy)?;
        // What names no file has no canonical form, whatever its dot segments would remove.
        read(tidy)
            .map_err(|fault| fault.offset_in(tidy).map_or(fault, |at| fault.kind.at(&uri[at.min(uri.len())..])))?;
        hierarchy.use_slashes(tidy);
        hierarchy.remove_dots(Doubled::Kept, tidy)?;
        if uri::split_scheme(uri).0.is_none() {
            uri::guard_relative(&Escaping::NONE, tidy)?;
        }
        read(tidy)?;
        syntax.canonicalize_root(path)?;
        // Some dialects would make a relative reference absolute.
        match syntax.kind(path, &crate::options::DEFAULTS)? {
            PathKind::Relative | PathKind::LegacyDevice => syntax.write(path, &self.options, out)?,
            _ => self.write_uri(path, out)?,
        }
        out.extend(suffix).and_then(|()| check(out, MAX_URI_LEN))
    }

    pub(crate) fn write_resolved(&self, base: &[u8], reference: &[u8], out: &mut Buffer) -> Result {
        self.hierarchy(base)?.resolve(base, reference, out).and_then(|()| check(out, MAX_URI_LEN))
    }

    pub(crate) fn write_relative(&self, base: &[u8], target: &[u8], out: &mut Buffer) -> Result {
        self.hierarchy(base)?.relative(base, target, out).and_then(|()| check(out, MAX_URI_LEN))
    }
}
