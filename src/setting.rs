//! The one list of settings. The parser, the error texts, the header and the manual all come from it.

use core::ffi::CStr;

/// What [`Converter::set`](crate::Converter::set) can change.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub(crate) id: Id,
    /// Where it starts in `TEXTS`. A pointer would cost the shared library a relocation.
    start: u16,
    name_len: u8,
    values_len: u8,
}

macro_rules! settings {
    ($($id:ident $name:literal, $values:literal, $meaning:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Id { $($id),* }

        /// The name and the help of each, as C strings.
        const TEXTS: &str = concat!($($name, "\0", $values, ". ", $meaning, "\0"),*);

        static SETTINGS: &[Setting] = &{
            let mut end = 0;
            [$({
                let start = end;
                end += concat!($name, "\0", $values, ". ", $meaning, "\0").len() as u16;
                assert!(end as usize <= TEXTS.len());
                Setting { id: Id::$id, start, name_len: $name.len() as u8, values_len: $values.len() as u8 }
            }),*]
        };
    };
}

// Where the values are a choice of words, the parser takes them from here, and the first is the default.
settings! {
    Style "style", "host posix windows mac dos os2 qnx",
        "The syntax of paths. macOS is posix, and mac is classic Mac OS. A registered style's name also serves.";
    Os "os", "one of Perl's names of systems",
        "Chooses the style. windows, win32, nt and Windows_NT are Windows in any case, and an unknown name is posix.";
    Dialect "dialect", "standard dart perl vscode node", "Whose behaviour to match.";
    Authority "authority", "a host name, the empty text or NULL",
        "The host of local URIs. The default is empty, and NULL writes file:/a.";
    LocalHost "local-host", "a host name",
        "Also means this machine, as localhost, authority and its own name do. Each use adds one.";
    Cwd "cwd", "a fully qualified path in the converter's style",
        "The base of relative paths. Unset, it is the process's if the style is the host's.";
    Home "home", "a fully qualified path in the converter's style",
        "What ~ means in links and typed input. Unset, it is the user's if the style is the host's.";
    DriveCwd "drive-cwd", "a fully qualified path on a drive",
        "That drive's current directory. On Windows the process's own are the default, unless cwd is set. Each use adds one.";
    Relative "relative", "allow refuse", "Whether to convert URIs with no scheme, and paths that are not fully qualified.";
    Suffix "suffix", "drop refuse literal",
        "What reading does with a query or a fragment. literal makes it part of the name.";
    Remote "remote", "allow refuse", "Whether reading may yield a UNC path. Opening one sends credentials to its host.";
    Devices "devices", "refuse allow", "Whether to convert pipes, raw volumes and volume GUIDs.";
    Verbatim "verbatim", "never auto always",
        "Whether a Windows result of reading gets the verbatim prefix. auto: past 259 units, or for a name that Windows would alter.";
    LegacyDevices "legacy-devices", "windows11 windows10", "Whose rule makes CON, NUL and the like devices.";
    NormalizeVerbatim "normalize-verbatim", "no yes",
        "Whether full paths and keys normalise verbatim paths too, as GetFullPathName does.";
    MaxLength "max-length", "a positive number",
        "The longest full Windows path, in UTF-16 units. The default is 32767, which verbatim paths keep; 259 is MAX_PATH.";
    Case "case", "style sensitive insensitive",
        "For keys. By style, only posix, qnx and registered styles are sensitive.";
    Unicode "unicode", "exact canonical",
        "For keys. canonical equates NFC and NFD, as macOS does, and needs the cargo feature unicode.";
    Spelling "spelling", "standard glib qt java neovim python rust-url windows-shell",
        "Sets the settings from keep to unc as that peer writes. java also leaves the authority out. A later setting overrides.";
    Keep "keep", "ASCII punctuation other than % # ? and slashes", "What to leave unescaped in names. The default is none.";
    NonAscii "non-ascii", "escape keep",
        "keep writes valid UTF-8 as it is, but for the characters that split or reorder a line.";
    HexCase "hex-case", "upper lower", "The digits of escapes.";
    DriveCase "drive-case", "keep lower upper", "How to write a drive's letter.";
    DriveColon "drive-colon", "keep escape", "Whether to write C: or C%3A.";
    Unc "unc", "host four-slash five-slash", "Whether a share is file://s/h, file:////s/h or file://///s/h.";
    Map "map", "an absolute URI of any scheme, a space and a fully qualified path",
        "The other side's name for a local directory. Each use adds one.";
    PeerHost "peer-host", "a host name",
        "The name of the other side's machine, which its shells put in their URIs. Each use adds one.";
    DriveMount "drive-mount", "an absolute POSIX path, such as /mnt, /cygdrive or /", "Where the POSIX side mounts drives.";
    Wsl "wsl", "the name of a WSL distribution", "Its drives are in /mnt, and its root is a share of wsl.localhost.";
}

/// The C string at `start` in `TEXTS`.
fn text_at(start: usize) -> &'static CStr {
    TEXTS
        .as_bytes()
        .get(start..)
        .and_then(|text| CStr::from_bytes_until_nul(text).ok())
        .unwrap_or(c"INTERNAL")
}

impl Setting {
    /// Every setting.
    pub fn all() -> &'static [Self] {
        SETTINGS
    }

    /// The setting with this name, in any letter case.
    pub fn named(name: impl AsRef<[u8]>) -> Option<Self> {
        let (name, is_same) = (name.as_ref(), |(own, given): (&u8, &u8)| {
            *own == given.to_ascii_lowercase()
        });
        let is_named = |it: &Self| {
            usize::from(it.name_len) == name.len()
                && it.name().to_bytes().iter().zip(name).all(is_same)
        };
        SETTINGS.iter().copied().find(is_named)
    }

    /// Its name, such as `drive-case`.
    pub fn name(self) -> &'static CStr {
        text_at(self.start.into())
    }

    /// The values that it takes, and then its meaning.
    pub fn help(self) -> &'static CStr {
        text_at(usize::from(self.start) + usize::from(self.name_len) + 1)
    }

    pub(crate) fn values(self) -> &'static [u8] {
        let help = self.help().to_bytes();
        help.split_at(help.len().min(self.values_len.into())).0
    }
}
