//! Settings by name.

use super::route::Route;
use super::spelling::Spelling;
use super::{Converter, Selection};
use crate::buffer::scratch;
use crate::dialect::Dialect;
use crate::error::{Error, ErrorKind, INTERNAL, Result};
use crate::fallible::{owned, try_push};
use crate::limits::{self, MAX_PATH_LEN};
use crate::mapping::{Context, Mapping};
use crate::options::{Choices, DriveCase, MAX_NAME_LEN, Options, Suffix, Unc, Verbatim};
use crate::percent::{self, Alphabet, ByteSet, Escaping, NonAscii};
use crate::setting::{Id, Setting};
use crate::style::windows::{Anatomy, Root};
use crate::style::{Custom, CustomStyle, Registered, Segmented, Shared, Style, is_complete};
use crate::text::{find_word, number, wtf8};
use crate::uri::host;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::str::FromStr;

fn require(condition: bool) -> Result {
    if condition {
        Ok(())
    } else {
        Err(ErrorKind::InvalidArgument.into())
    }
}

/// A value that may be one of a setting's words.
#[derive(Clone, Copy)]
struct Word(Option<usize>);

impl Word {
    fn of(setting: Setting, value: &[u8]) -> Self {
        Self(find_word(value, setting.values()))
    }

    /// What it means, given a meaning for each word in their order.
    fn among<T: Copy>(self, meanings: &[T]) -> Result<T> {
        meanings
            .get(self.0.ok_or(ErrorKind::InvalidArgument)?)
            .copied()
            .ok_or(INTERNAL)
    }

    /// Whether it is the second of two words.
    fn is_second(self) -> Result<bool> {
        self.among(&[false, true])
    }
}

fn parse<T: Copy>(name: &str, value: &str, meanings: &[T]) -> core::result::Result<T, Error> {
    let word = Word::of(
        Setting::named(name).ok_or(ErrorKind::Internal)?,
        value.as_bytes(),
    );
    word.among(meanings).map_err(|fault| fault.kind.into())
}

/// From a value of the setting `style`.
impl FromStr for Style {
    type Err = Error;

    fn from_str(name: &str) -> core::result::Result<Self, Error> {
        parse("style", name, &Self::ALL)
    }
}

/// From a value of the setting `dialect`.
impl FromStr for Dialect {
    type Err = Error;

    fn from_str(name: &str) -> core::result::Result<Self, Error> {
        parse("dialect", name, &Self::ALL)
    }
}

fn host_name(value: &[u8]) -> Result<&[u8]> {
    let is_name = value
        .iter()
        .all(|&byte| !byte.is_ascii() || host::NAME_BYTES.contains(byte))
        && wtf8::as_utf8(value).is_ok()
        && value != b".";
    require(value.len() <= MAX_NAME_LEN && (is_name || host::ipv6_literal(value).is_some()))
        .map(|()| value)
}

fn add_host(value: &[u8], hosts: &mut Vec<Vec<u8>>) -> Result {
    require(!value.is_empty())?;
    try_push(hosts, owned(host_name(value)?)?)
}

fn is_distribution(name: &[u8]) -> bool {
    const NAME_BYTES: ByteSet = ByteSet::UNRESERVED.with(b" +");
    name.len() <= MAX_NAME_LEN
        && name
            .iter()
            .all(|&byte| !byte.is_ascii() || NAME_BYTES.contains(byte))
        && wtf8::as_utf8(name).is_ok()
        && !matches!(name, [] | [.., b'.' | b' '])
}

impl Converter {
    /// Changes a setting; [`Setting::all`] lists them. A rejected one changes nothing, and
    /// [`Self::setting_error`] says why.
    pub fn set(&mut self, name: &str, value: impl AsRef<[u8]>) -> core::result::Result<(), Error> {
        self.change(name.as_bytes(), Some(value.as_ref()))
            .map_err(|fault| fault.kind.into())
    }

    /// [`Self::set`], for a chain of calls.
    pub fn with(
        mut self,
        name: &str,
        value: impl AsRef<[u8]>,
    ) -> core::result::Result<Self, Error> {
        self.set(name, value).map(|()| self)
    }

    /// Leaves the authority out of local URIs, as in `file:/a`. In C this is `authority` set to NULL.
    pub fn omit_authority(&mut self) -> core::result::Result<(), Error> {
        self.change(b"authority", None)
            .map_err(|fault| fault.kind.into())
    }

    /// Adds a style for the settings `style` and `os` to choose by `name`. From then on, it stands
    /// before any built-in or earlier style of that name.
    pub fn register_style(
        &mut self,
        name: &str,
        style: Box<dyn CustomStyle>,
    ) -> core::result::Result<(), Error> {
        self.register(name.as_bytes(), Box::new(Shared(style.into())))
            .map_err(|fault| fault.kind.into())
    }

    #[doc(hidden)]
    pub fn register(&mut self, name: &[u8], style: Box<dyn Registered>) -> Result {
        require((1..=MAX_NAME_LEN).contains(&name.len()))?;
        try_push(
            &mut self.customs,
            Segmented::Custom(Custom {
                name: owned(name)?,
                style,
            }),
        )
    }

    #[doc(hidden)]
    pub fn change(&mut self, name: &[u8], value: Option<&[u8]>) -> Result {
        if let Err(fault) = self.apply(name, value) {
            self.complaint = self.rejection(fault.kind, name, value);
            return Err(fault);
        }
        let (choices, style) = (&self.options.choices, self.style());
        self.is_consistent = self.dialect.knows(style) && !self.mapping.has_misfit;
        let is_direct = self.dialect.is_standard() && self.mapping.is_empty() && self.is_consistent;
        let direct = style.filter(|_| is_direct && choices.allow_remote && choices.allow_relative);
        self.route = direct.map_or(Route::GENERAL, Route::direct);
        // The setting stands even if memory runs out for the check.
        self.complaint = self
            .clash()
            .unwrap_or_else(|fault| self.rejection(fault.kind, name, value));
        Ok(())
    }

    fn apply(&mut self, name: &[u8], value: Option<&[u8]>) -> Result {
        let (setting, text) = (
            Setting::named(name).ok_or(ErrorKind::InvalidArgument)?,
            value.unwrap_or_default(),
        );
        limits::check(text, MAX_PATH_LEN)?;
        require(
            text.iter().all(|&byte| byte != 0) && (value.is_some() || setting.id == Id::Authority),
        )?;
        if setting.id == Id::Map {
            return self.add_map(text);
        }
        let word = Word::of(setting, text);
        let registered = self
            .customs
            .iter()
            .rposition(|custom| custom.registered_name() == text)
            .map(Selection::Custom);
        let (mut style, mut dialect, mut options) = (None, self.dialect, self.options.try_clone()?);
        match setting.id {
            Id::Style | Id::Os if registered.is_some() => style = registered,
            Id::Style => style = Some(Selection::BuiltIn(word.among(&Style::ALL)?)),
            Id::Os => style = Some(Selection::BuiltIn(Style::of_system(text))),
            Id::Dialect => dialect = word.among(&Dialect::ALL)?.rules(),
            id => self.change_option(id, word, value, &mut options)?,
        }
        let chosen = style.unwrap_or(self.style);
        self.mapping = self.mapping.rebuilt(&Context {
            syntax: chosen.syntax(&self.customs)?,
            dialect,
            options: &options,
        })?;
        (self.style, self.dialect, self.options) = (chosen, dialect, options);
        self.has_style |= style.is_some();
        Ok(())
    }

    fn add_map(&mut self, value: &[u8]) -> Result {
        self.full_path_setting(Mapping::split(value)?.1)?;
        let context = Context {
            syntax: self.style.syntax(&self.customs)?,
            dialect: self.dialect,
            options: &self.options,
        };
        self.mapping.add(&context, value, self.has_style)
    }

    /// `path`, if it is fully qualified. Until a style is chosen, a path of any style may be meant.
    fn full_path_setting<'a>(&self, path: &'a [u8]) -> Result<&'a [u8]> {
        let is_full = if self.has_style {
            is_complete(self.style.syntax(&self.customs)?, path)?
        } else {
            let names_volume = path
                .iter()
                .position(|&byte| byte == b':')
                .is_some_and(|colon| colon > 1);
            path.starts_with(b"/") || names_volume || is_complete(Style::Windows.syntax(), path)?
        };
        require(is_full).map(|()| path)
    }

    fn change_option(
        &self,
        id: Id,
        word: Word,
        value: Option<&[u8]>,
        options: &mut Options,
    ) -> Result {
        let text = value.unwrap_or_default();
        match id {
            Id::Authority => {
                scratch!(escaped);
                let escaping = const { Escaping::of(host::NAME_BYTES.with(b"[:]")) };
                percent::escape(host_name(text)?, &Alphabet::NAME, &escaping, escaped)?;
                (options.authority, options.choices.has_authority) =
                    (owned(escaped)?, value.is_some());
            }
            Id::LocalHost => add_host(text, &mut options.local_hosts)?,
            Id::PeerHost => add_host(text, &mut options.peer_hosts)?,
            Id::Cwd => options.cwd = owned(self.full_path_setting(text)?)?,
            Id::Home => options.home = owned(self.full_path_setting(text)?)?,
            Id::DriveCwd => {
                require(
                    matches!(Anatomy::of(text).root, Root::Drive(_))
                        && is_complete(Style::Windows.syntax(), text)?,
                )?;
                try_push(&mut options.drive_cwds, owned(text)?)?;
            }
            Id::DriveMount => {
                options.drive_mount = require(text.starts_with(b"/")).and_then(|()| owned(text))?
            }
            Id::Wsl => options.wsl = require(is_distribution(text)).and_then(|()| owned(text))?,
            _ => change_choice(id, word, text, &mut options.choices)?,
        }
        Ok(())
    }
}

fn change_choice(id: Id, word: Word, text: &[u8], choices: &mut Choices) -> Result {
    match id {
        Id::Relative => choices.allow_relative = !word.is_second()?,
        Id::Suffix => {
            choices.suffix = word.among(&[Suffix::Drop, Suffix::Refuse, Suffix::Literal])?
        }
        Id::Remote => choices.allow_remote = !word.is_second()?,
        Id::Devices => choices.allow_devices = word.is_second()?,
        Id::Verbatim => {
            choices.verbatim = word.among(&[Verbatim::Never, Verbatim::Auto, Verbatim::Always])?
        }
        Id::LegacyDevices => choices.windows10_devices = word.is_second()?,
        Id::NormalizeVerbatim => choices.normalize_verbatim = word.is_second()?,
        Id::MaxLength => {
            choices.max_length = number(text, 10)
                .filter(|&units| units > 0)
                .ok_or(ErrorKind::InvalidArgument)? as usize;
        }
        Id::Case => choices.ignore_case = word.among(&[None, Some(false), Some(true)])?,
        Id::Unicode => {
            choices.decompose = word.is_second()?;
            require(cfg!(feature = "unicode") || !choices.decompose)?;
        }
        Id::Spelling => word.among(Spelling::ALL)?.apply(choices),
        Id::Keep => {
            require(text.iter().all(|byte| {
                byte.is_ascii_punctuation() && !matches!(byte, b'%' | b'#' | b'?' | b'/' | b'\\')
            }))?;
            choices.escaping.keep = ByteSet::UNRESERVED.with(text);
        }
        Id::NonAscii => {
            choices.escaping.non_ascii = word.among(&[NonAscii::Escape, NonAscii::KeepValid])?
        }
        Id::HexCase => choices.escaping.lower_case_hex = word.is_second()?,
        Id::DriveCase => {
            choices.drive_case =
                word.among(&[DriveCase::Keep, DriveCase::Lower, DriveCase::Upper])?
        }
        Id::DriveColon => choices.escape_drive_colon = word.is_second()?,
        Id::Unc => choices.unc = word.among(&[Unc::Host, Unc::FourSlash, Unc::FiveSlash])?,
        _ => return Err(INTERNAL),
    }
    Ok(())
}
