//! Settings by name.

use super::{Converter, Selection};
use crate::buffer::scratch;
use crate::dialect::Dialect;
use crate::error::{Error, ErrorKind, Fault, Result};
use crate::fallible::{owned, try_push};
use crate::limits::{self, MAX_PATH_LEN};
use crate::mapping::Mapping;
use crate::options::{DriveCase, Options, Suffix, Unc, Verbatim};
use crate::percent::{self, Alphabet, ByteSet, Escaping, NonAscii};
use crate::style::windows::{Anatomy, Root};
use crate::style::{Custom, CustomStyle, Style, is_complete};
use crate::text::number;
use crate::uri::host;

/// The longest name that DNS allows, and more than any style or distribution needs.
const MAX_NAME_LEN: usize = 255;

fn require(condition: bool) -> Result {
    if condition { Ok(()) } else { Err(ErrorKind::InvalidArgument.into()) }
}

/// The place of `value` among the words of `words`, in any letter case.
#[inline(never)]
fn position(value: &[u8], words: &str) -> Result<usize> {
    let found = words.as_bytes().split(|&byte| byte == b' ').position(|word| word.eq_ignore_ascii_case(value));
    found.ok_or(Fault::from(ErrorKind::InvalidArgument))
}

/// What `value` means, given a meaning for each of the words.
fn choose<T: Copy, const N: usize>(value: &[u8], words: &str, meanings: [T; N]) -> Result<T> {
    position(value, words).map(|at| meanings[at])
}

/// Whether `value` is the second of two words.
fn either(value: &[u8], words: &str) -> Result<bool> {
    position(value, words).map(|at| at == 1)
}

fn host_name(value: &[u8]) -> Result<&[u8]> {
    let is_name = value.iter().all(|&byte| !byte.is_ascii() || host::NAME_BYTES.contains(byte))
        && str::from_utf8(value).is_ok()
        && value != b".";
    require(value.len() <= MAX_NAME_LEN && (is_name || host::ipv6_literal(value).is_some())).map(|()| value)
}

impl Converter {
    /// Changes a setting; `docs/settings.md` lists them. A rejected one changes nothing.
    pub fn set(&mut self, name: &str, value: impl AsRef<[u8]>) -> std::result::Result<(), Error> {
        self.change(name.as_bytes(), Some(value.as_ref())).map_err(|fault| fault.kind.into())
    }

    /// [`Self::set`], for a chain of calls.
    pub fn with(mut self, name: &str, value: impl AsRef<[u8]>) -> std::result::Result<Self, Error> {
        self.set(name, value).map(|()| self)
    }

    /// Leaves the authority out of local URIs, as in `file:/a`. In C this is `authority` set to NULL.
    pub fn omit_authority(&mut self) -> std::result::Result<(), Error> {
        self.change(b"authority", None).map_err(|fault| fault.kind.into())
    }

    /// Adds a style for the settings `style` and `os` to choose by `name`. From then on, it stands
    /// before any built-in or earlier style of that name.
    pub fn register_style(&mut self, name: &str, style: Box<dyn CustomStyle>) -> std::result::Result<(), Error> {
        self.register(name.as_bytes(), style).map_err(|fault| fault.kind.into())
    }

    pub(crate) fn register(&mut self, name: &[u8], style: Box<dyn CustomStyle>) -> Result {
        require((1..=MAX_NAME_LEN).contains(&name.len()))?;
        try_push(&mut self.customs, Custom { name: owned(name)?, style })
    }

    pub(crate) fn change(&mut self, name: &[u8], value: Option<&[u8]>) -> Result {
        let mut storage = [0; 32];
        let lower = storage.get_mut(..name.len()).ok_or(ErrorKind::InvalidArgument)?;
        lower.copy_from_slice(name);
        lower.make_ascii_lowercase();
        let (name, text) = (&*lower, value.unwrap_or_default());
        limits::check(text, MAX_PATH_LEN)?;
        require(!text.contains(&0) && (value.is_some() || name == b"authority"))?;

        let registered = self.customs.iter().rposition(|custom| custom.name == text).map(Selection::Custom);
        let built_in = |style: Style| Selection::BuiltIn(style.syntax());
        match name {
            b"dialect" => self.dialect = choose(text, Dialect::NAMES, Dialect::ALL)?.rules(),
            b"map" => self.add_map(text)?,
            b"style" => {
                self.restyle(registered.map_or_else(|| choose(text, Style::NAMES, Style::ALL).map(built_in), Ok)?)?
            }
            b"os" if text.is_empty() => self.restyle(built_in(Style::HOST))?,
            b"os" => self.restyle(registered.unwrap_or(built_in(Style::of_system(text))))?,
            _ => {
                let mut options = self.options.try_clone()?;
                self.change_option(name, value, &mut options)?;
                self.mapping = self.mapping.rebuilt(self.selected(self.style), &options)?;
                self.options = options;
            }
        }
        self.is_consistent = self.dialect.knows(self.selected(self.style).style()) && !self.mapping.has_misfit;
        let is_plain = self.is_consistent && self.dialect.write.is_none() && self.dialect.read.is_none();
        self.direct = match self.style {
            Selection::BuiltIn(syntax) if is_plain && self.mapping.is_empty() && self.options.choices.allow_remote => {
                Some(syntax)
            }
            _ => None,
        };
        Ok(())
    }

    fn restyle(&mut self, style: Selection) -> Result {
        self.mapping = self.mapping.rebuilt(self.selected(style), &self.options)?;
        (self.style, self.has_style) = (style, true);
        Ok(())
    }

    fn add_map(&mut self, value: &[u8]) -> Result {
        self.require_full_path(Mapping::split(value)?.1)?;
        let syntax = match self.style {
            Selection::BuiltIn(syntax) => syntax,
            Selection::Custom(index) => &self.customs[index],
        };
        self.mapping.add(syntax, value, &self.options, self.has_style)
    }

    /// Until a style is chosen, a path of any style may be meant.
    fn require_full_path(&self, path: &[u8]) -> Result {
        if self.has_style {
            return require(is_complete(self.selected(self.style), path)?);
        }
        let names_volume = path.iter().position(|&byte| byte == b':').is_some_and(|colon| colon > 1);
        require(path.starts_with(b"/") || names_volume || is_complete(Style::Windows.syntax(), path)?)
    }

    fn change_option(&self, name: &[u8], value: Option<&[u8]>, options: &mut Options) -> Result {
        let (text, choices) = (value.unwrap_or_default(), &mut options.choices);
        match name {
            b"authority" => {
                scratch!(escaped);
                let escaping = const { Escaping::of(host::NAME_BYTES.with(b"[:]")) };
                percent::escape(host_name(text)?, &Alphabet::NAME, &escaping, escaped)?;
                (options.authority, choices.has_authority) = (owned(escaped)?, value.is_some());
            }
            b"local-host" => {
                require(!text.is_empty())?;
                try_push(&mut options.local_hosts, owned(host_name(text)?)?)?;
            }
            b"cwd" => options.cwd = self.require_full_path(text).and_then(|()| owned(text))?,
            b"drive-cwd" => {
                require(
                    matches!(Anatomy::of(text).root, Root::Drive(_)) && is_complete(Style::Windows.syntax(), text)?,
                )?;
                try_push(&mut options.drive_cwds, owned(text)?)?;
            }
            b"suffix" => {
                choices.suffix = choose(text, "drop refuse literal", [Suffix::Drop, Suffix::Refuse, Suffix::Literal])?
            }
            b"remote" => choices.allow_remote = either(text, "refuse allow")?,
            b"devices" => choices.allow_devices = either(text, "refuse allow")?,
            b"verbatim" => {
                choices.verbatim =
                    choose(text, "never auto always", [Verbatim::Never, Verbatim::Auto, Verbatim::Always])?
            }
            b"legacy-devices" => choices.windows10_devices = either(text, "windows11 windows10")?,
            b"normalize-verbatim" => choices.normalize_verbatim = either(text, "no yes")?,
            b"max-length" => {
                choices.max_length =
                    number(text, 10).filter(|&units| units > 0).ok_or(ErrorKind::InvalidArgument)? as usize;
            }
            b"case" => {
                choices.ignore_case = choose(text, "style sensitive insensitive", [None, Some(false), Some(true)])?
            }
            b"unicode" => {
                choices.decompose = either(text, "exact canonical")?;
                require(cfg!(feature = "unicode") || !choices.decompose)?;
            }
            b"keep" => {
                require(text.iter().all(|byte| byte.is_ascii_punctuation() && !br"%#?/\".contains(byte)))?;
                choices.escaping.keep = ByteSet::UNRESERVED.with(text);
            }
            b"non-ascii" => {
                choices.escaping.non_ascii = choose(text, "escape keep", [NonAscii::Escape, NonAscii::KeepValid])?;
            }
            b"hex-case" => choices.escaping.lower_case_hex = either(text, "upper lower")?,
            b"drive-case" => {
                choices.drive_case =
                    choose(text, "keep lower upper", [DriveCase::Keep, DriveCase::Lower, DriveCase::Upper])?
            }
            b"drive-colon" => choices.escape_drive_colon = either(text, "keep escape")?,
            b"unc" => {
                choices.unc = choose(text, "host four-slash five-slash", [Unc::Host, Unc::FourSlash, Unc::FiveSlash])?
            }
            b"drive-mount" => {
                require(text.starts_with(b"/"))?;
                options.drive_mount = owned(text)?;
            }
            b"wsl" => {
                let is_name = |byte: &u8| !byte.is_ascii() || ByteSet::UNRESERVED.with(b" +").contains(*byte);
                require((1..=MAX_NAME_LEN).contains(&text.len()) && text.iter().all(is_name))?;
                require(str::from_utf8(text).is_ok_and(|name| !name.ends_with(['.', ' '])))?;
                options.wsl = owned(text)?;
            }
            _ => require(false)?,
        }
        Ok(())
    }
}
