//! The values of the settings that styles and dialects consult.

use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Fault, Result};
use crate::fallible::{owned, try_push};
use crate::fold::{Case, Folding};
use crate::percent::{self, Alphabet, Escaping};
use crate::text::split_near;
use crate::uri::host;
use crate::{system, uri};
use alloc::vec::Vec;

/// The longest name that DNS allows, and more than any style or distribution needs.
pub const MAX_NAME_LEN: usize = 255;

/// The longest path that Windows can hold, in UTF-16 units.
pub const LONGEST_WINDOWS_PATH: usize = 32767;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suffix {
    Drop,
    Refuse,
    Literal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verbatim {
    Never,
    Auto,
    Always,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DriveCase {
    Keep,
    Lower,
    Upper,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unc {
    Host,
    FourSlash,
    FiveSlash,
}

impl Suffix {
    /// Judges what a reader stopped at: a suffix, or a forbidden byte.
    pub fn judge(self, rest: &[u8]) -> Result {
        match (rest, self) {
            ([], _) => Ok(()),
            ([b'?' | b'#', ..], Self::Drop) => uri::refuse_nul(rest),
            ([b'?' | b'#', ..], Self::Refuse) => Err(ErrorKind::QueryOrFragment.at(rest)),
            _ => Err(percent::refusal(rest)),
        }
    }

    /// The one of `variants` for this setting.
    #[inline]
    pub fn pick(self, [drop, refuse, literal]: &[Alphabet; 3]) -> &Alphabet {
        match self {
            Self::Drop => drop,
            Self::Refuse => refuse,
            Self::Literal => literal,
        }
    }

    /// `alphabet` as it reads under each setting, in their order.
    pub const fn variants(alphabet: Alphabet) -> [Alphabet; 3] {
        let ended = alphabet.ending_at(b"?#");
        [
            ended.at_stop(|rest, _, _| Self::Drop.judge(rest)),
            ended.at_stop(|rest, _, _| Self::Refuse.judge(rest)),
            alphabet,
        ]
    }
}

/// The settings that need no heap.
#[derive(Clone, Copy, Debug)]
pub struct Choices {
    pub escaping: Escaping,
    pub has_authority: bool,
    pub suffix: Suffix,
    pub allow_relative: bool,
    pub allow_remote: bool,
    pub allow_devices: bool,
    pub verbatim: Verbatim,
    pub windows10_devices: bool,
    pub normalize_verbatim: bool,
    pub max_length: usize,
    /// `None` leaves it to the style.
    pub case: LetterCase,
    pub decompose: bool,
    pub drive_case: DriveCase,
    pub escape_drive_colon: bool,
    pub unc: Unc,
}

/// Empty text stands for a setting that was not made.
#[derive(Debug)]
pub struct Options {
    pub choices: Choices,
    /// As it is written in a URI.
    pub authority: Vec<u8>,
    pub local_hosts: Vec<Vec<u8>>,
    pub peer_hosts: Vec<Vec<u8>>,
    pub cwd: Vec<u8>,
    pub home: Vec<u8>,
    /// The latest for a drive counts.
    pub drive_cwds: Vec<Vec<u8>>,
    pub drive_mount: Vec<u8>,
    pub wsl: Vec<u8>,
}

pub static DEFAULTS: Options = Options::new();

impl Options {
    pub const fn new() -> Self {
        let choices = Choices {
            escaping: Escaping::keeping(b""),
            has_authority: true,
            suffix: Suffix::Drop,
            allow_relative: true,
            allow_remote: true,
            allow_devices: false,
            verbatim: Verbatim::Never,
            windows10_devices: false,
            normalize_verbatim: false,
            max_length: LONGEST_WINDOWS_PATH,
            case: LetterCase::ByStyle,
            decompose: false,
            drive_case: DriveCase::Keep,
            escape_drive_colon: false,
            unc: Unc::Host,
        };
        Self {
            choices,
            authority: Vec::new(),
            local_hosts: Vec::new(),
            peer_hosts: Vec::new(),
            cwd: Vec::new(),
            home: Vec::new(),
            drive_cwds: Vec::new(),
            drive_mount: Vec::new(),
            wsl: Vec::new(),
        }
    }

    pub fn try_clone(&self) -> Result<Self> {
        let mut copy = Self {
            choices: self.choices,
            ..Self::new()
        };
        let Self {
            authority,
            local_hosts,
            peer_hosts,
            cwd,
            home,
            drive_cwds,
            drive_mount,
            wsl,
            choices: _,
        } = &mut copy;
        let texts = [
            &self.authority,
            &self.cwd,
            &self.home,
            &self.drive_mount,
            &self.wsl,
        ];
        for (to, from) in [authority, cwd, home, drive_mount, wsl]
            .iter_mut()
            .zip(&texts)
        {
            **to = owned(from)?;
        }
        let lists = [&self.local_hosts, &self.peer_hosts, &self.drive_cwds];
        for (to, from) in [local_hosts, peer_hosts, drive_cwds].iter_mut().zip(&lists) {
            from.iter()
                .try_for_each(|text| try_push(to, owned(text)?))?;
        }
        Ok(copy)
    }

    #[inline]
    pub fn authority(&self) -> Option<&[u8]> {
        self.choices.has_authority.then_some(&self.authority)
    }

    /// Whether local URIs start `file:///`.
    #[inline]
    pub fn has_empty_authority(&self) -> bool {
        self.choices.has_authority && self.authority.is_empty()
    }

    /// Writes all that comes before an absolute local `path`.
    pub fn write_origin(&self, path: &[u8], out: &mut Buffer) -> Result {
        // Without an authority, a doubled slash would start one.
        uri::write_origin(
            self.authority()
                .or_else(|| path.starts_with(b"//").then_some(b"")),
            out,
        )
    }

    /// Whether `host`, as it is written in a URI, means this machine.
    pub fn is_local(&self, host: &[u8]) -> bool {
        host.is_empty() || is_spelling_of(host, &|name| self.is_local_name(name))
    }

    /// Whether the unescaped `name` is one of this machine's.
    pub fn is_local_name(&self, name: &[u8]) -> bool {
        let is_it = |own: &[u8]| host::is_same(own, name);
        host::is_localhost(name)
            || self.local_hosts.iter().any(|own| is_it(own))
            || is_spelling_of(&self.authority, &is_it)
            || system::is_own_name(&is_it)
    }

    /// Whether `host`, as it is written in a URI, is a `peer-host`.
    pub fn is_peer(&self, host: &[u8]) -> bool {
        self.peer_hosts
            .iter()
            .any(|own| is_spelling_of(host, &|name| host::is_same(own, name)))
    }

    /// Whether `host`, as it is written in a URI, is the `authority`.
    pub fn is_authority(&self, host: &[u8]) -> bool {
        is_spelling_of(&self.authority, &|own| {
            is_spelling_of(host, &|name| host::is_same(own, name))
        })
    }

    /// Whether URIs have queries and fragments. If not, `?` and `#` are parts of names.
    #[inline]
    pub fn has_suffixes(&self) -> bool {
        self.choices.suffix != Suffix::Literal
    }

    /// Whether `byte` starts a query or a fragment.
    pub fn starts_suffix(&self, byte: u8) -> bool {
        matches!(byte, b'?' | b'#') && self.has_suffixes()
    }

    /// Splits `uri` before its query or fragment, if the settings give it one.
    pub fn split_suffix<'a>(&self, uri: &'a [u8]) -> (&'a [u8], &'a [u8]) {
        if self.has_suffixes() {
            uri::split_suffix(uri)
        } else {
            split_near(uri, uri.len())
        }
    }

    /// [`uri::survey`], with a suffix if the settings give it one.
    #[inline]
    pub fn survey<'a>(&self, uri: &'a [u8]) -> Result<uri::Survey<'a>> {
        uri::survey(uri, self.has_suffixes())
    }

    /// Moves a fault in `path` to the `uri` that it was read from.
    pub fn traced_to_uri(&self, fault: Fault, path: &[u8], uri: &[u8]) -> Fault {
        let Some(offset) = fault.offset_in(path) else {
            return fault;
        };
        let spelled = self.split_suffix(uri::trim(uri)).0;
        fault.kind.at(percent::skip_decoded(
            spelled,
            percent::decoded(spelled)
                .count()
                .saturating_sub(path.len() - offset),
        ))
    }

    /// The folding for a style that ignores case by `rule`, and does so unasked if `by_default`.
    #[inline]
    pub fn folding(&self, rule: Case, by_default: bool) -> Folding {
        let case = if self.choices.case == LetterCase::Insensitive
            || self.choices.case == LetterCase::ByStyle && by_default
        {
            rule
        } else {
            Case::Sensitive
        };
        Folding {
            case,
            decompose: self.choices.decompose,
        }
    }
}

/// Whether `is_it` accepts the name that `host` spells with escapes. The empty host is no name.
fn is_spelling_of(host: &[u8], is_it: &dyn Fn(&[u8]) -> bool) -> bool {
    // A name fits the stack, so no allocation can fail.
    scratch!(name);
    (1..=3 * MAX_NAME_LEN).contains(&host.len())
        && percent::unescape(host, &Alphabet::NAME, name).is_ok()
        && is_it(name)
}

/// Whether letter case counts in keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LetterCase {
    ByStyle,
    Sensitive,
    Insensitive,
}
