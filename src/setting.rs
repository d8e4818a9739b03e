//! The one list of settings. The error texts, the header and the manual all come from it, and
//! `converter/settings.rs` says what each setting does.
//!
//! `capi/build.rs` includes this file by its path, so it uses nothing else in the crate.

use core::ffi::CStr;

/// What [`Converter::set`](crate::Converter::set) can change.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub(crate) id: Id,
    name: &'static CStr,
    /// The words that it takes, or a phrase that describes its values.
    pub(crate) values: &'static str,
    help: &'static CStr,
}

impl Setting {
    /// Every setting.
    ///
    /// ```
    /// assert!(fileuri::Setting::all().iter().any(|setting| setting.name() == c"style"));
    /// ```
    pub fn all() -> &'static [Self] {
        SETTINGS
    }

    /// The setting with this name, in any letter case.
    ///
    /// ```
    /// assert!(fileuri::Setting::named("Drive-Case").is_some());
    /// assert!(fileuri::Setting::named("colour").is_none());
    /// ```
    pub fn named(name: impl AsRef<[u8]>) -> Option<Self> {
        let has_name = |setting: &Self| setting.name.to_bytes().eq_ignore_ascii_case(name.as_ref());
        SETTINGS.iter().copied().find(has_name)
    }

    /// Its name, in lower case.
    ///
    /// ```
    /// assert_eq!(fileuri::Setting::named("UNC").unwrap().name(), c"unc");
    /// ```
    pub fn name(self) -> &'static CStr {
        self.name
    }

    /// The values that it takes, and then its meaning.
    ///
    /// ```
    /// let setting = fileuri::Setting::named("hex-case").unwrap();
    /// assert_eq!(setting.help(), c"upper lower. The digits of escapes.");
    /// ```
    pub fn help(self) -> &'static CStr {
        self.help
    }
}

/// Joins string literals into a C string, while compiling.
macro_rules! c_concat {
    ($($text:literal),*) => {
        match CStr::from_bytes_with_nul(concat!($($text,)* "\0").as_bytes()) {
            Ok(text) => text,
            Err(_) => panic!("a setting's text has a NUL"),
        }
    };
}

/// Makes a variant of `Id` and an entry of `SETTINGS` from each row.
macro_rules! settings {
    ($($id:ident {
        name: $name:literal,
        values: $values:literal,
        meaning: $meaning:literal,
    })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Id {
            $($id,)*
        }

        static SETTINGS: &[Setting] = &[$(
            Setting {
                id: Id::$id,
                name: c_concat!($name),
                values: $values,
                help: c_concat!($values, ". ", $meaning),
            },
        )*];
    };
}

// Where the values are a choice of words, the first is the default.
settings! {
    Style {
        name: "style",
        values: "host posix windows mac dos os2 qnx",
        meaning: "The syntax of paths. macOS is posix, and mac is classic Mac OS. A registered \
            style's name also serves.",
    }
    Os {
        name: "os",
        values: "one of Perl's names of systems",
        meaning: "Chooses the style. windows, win32, nt and Windows_NT are Windows in any case, \
            and an unknown name is posix.",
    }
    Dialect {
        name: "dialect",
        values: "standard dart perl vscode node",
        meaning: "Whose behaviour to match.",
    }
    Reading {
        name: "reading",
        values: "dialect vscode",
        meaning: "vscode makes to_path give vscode-uri's fsPath, and uri_part its fields, for any \
            scheme. Keys, links, lists and mapped URIs are not affected.",
    }
    Authority {
        name: "authority",
        values: "a host name, the empty text or NULL",
        meaning: "The host of local URIs. The default is empty, and NULL writes file:/a.",
    }
    LocalHost {
        name: "local-host",
        values: "a host name",
        meaning: "Also means this machine, as localhost, authority and its own name do. Each \
            use adds one.",
    }
    Cwd {
        name: "cwd",
        values: "a fully qualified path in the converter's style",
        meaning: "The base of relative paths. Unset, it is the process's if the style is the \
            host's.",
    }
    Home {
        name: "home",
        values: "a fully qualified path in the converter's style",
        meaning: "What ~ means in links, typed input, paths and labels. Unset, it is the user's \
            if the style is the host's.",
    }
    LinkRoot {
        name: "link-root",
        values: "a fully qualified path in the converter's style",
        meaning: "In a document below it, a link that starts with one separator starts there, and \
            cannot climb out. Other links can leave it.",
    }
    DriveCwd {
        name: "drive-cwd",
        values: "a fully qualified path on a drive",
        meaning: "That drive's current directory. On Windows the process's own are the default, \
            unless cwd is set. Each use adds one.",
    }
    Relative {
        name: "relative",
        values: "allow refuse",
        meaning: "Whether to convert URIs with no scheme, and paths that are not fully \
            qualified.",
    }
    Suffix {
        name: "suffix",
        values: "drop refuse literal",
        meaning: "What reading does with a query or a fragment. literal makes it part of the \
            name.",
    }
    Remote {
        name: "remote",
        values: "allow refuse",
        meaning: "Whether reading may yield a UNC path. Opening one sends credentials to its \
            host.",
    }
    TrustedHost {
        name: "trusted-host",
        values: "a host name",
        meaning: "A server that remote=refuse lets through. Each use adds one.",
    }
    Devices {
        name: "devices",
        values: "refuse allow",
        meaning: "Whether to convert pipes, raw volumes and volume GUIDs. For links and real_path, \
            the shares pipe, mailslot and IPC$ are devices too.",
    }
    Verbatim {
        name: "verbatim",
        values: "never auto always",
        meaning: "Whether a Windows result of reading gets the verbatim prefix. auto: past 259 \
            units, or for a name that Windows would alter.",
    }
    LegacyDevices {
        name: "legacy-devices",
        values: "windows11 windows10",
        meaning: "Whose rule makes CON, NUL and the like devices.",
    }
    NormalizeVerbatim {
        name: "normalize-verbatim",
        values: "no yes",
        meaning: "Whether full paths and keys normalise verbatim paths too, as GetFullPathName \
            does.",
    }
    MaxLength {
        name: "max-length",
        values: "a positive number",
        meaning: "The longest full Windows path, in UTF-16 units. The default is 32767, which \
            verbatim paths keep; 259 is MAX_PATH.",
    }
    Case {
        name: "case",
        values: "style sensitive insensitive",
        meaning: "For keys. By style, only posix, qnx and registered styles are sensitive, and \
            posix not below a mounted drive.",
    }
    Unicode {
        name: "unicode",
        values: "exact canonical",
        meaning: "For keys. canonical equates NFC and NFD, as macOS does, and needs the cargo \
            feature unicode.",
    }
    Fragment {
        name: "fragment",
        values: "drop keep",
        meaning: "For keys. With keep, the fragment counts in any scheme but file. In a \
            notebook's cell it always does.",
    }
    Spelling {
        name: "spelling",
        values: "standard glib qt java neovim python rust-url windows-shell",
        meaning: "Sets the settings from keep to unc as that peer writes. java also leaves the \
            authority out. A later setting overrides.",
    }
    Keep {
        name: "keep",
        values: "ASCII punctuation other than % # ? and slashes",
        meaning: "What to leave unescaped in names. The default is none.",
    }
    NonAscii {
        name: "non-ascii",
        values: "escape keep",
        meaning: "keep writes valid UTF-8 as it is, but for the characters that split or \
            reorder a line.",
    }
    HexCase {
        name: "hex-case",
        values: "upper lower",
        meaning: "The digits of escapes.",
    }
    DriveCase {
        name: "drive-case",
        values: "keep lower upper",
        meaning: "How to write a drive's letter.",
    }
    DriveColon {
        name: "drive-colon",
        values: "keep escape",
        meaning: "Whether to write C: or C%3A.",
    }
    Unc {
        name: "unc",
        values: "host four-slash five-slash",
        meaning: "Whether a share is file://s/h, file:////s/h or file://///s/h.",
    }
    Map {
        name: "map",
        values: "an absolute URI of any scheme, a space and a fully qualified path",
        meaning: "The other side's name for a local directory. Each use adds one.",
    }
    PeerHost {
        name: "peer-host",
        values: "a host name",
        meaning: "The name of the other side's machine, which its shells put in their URIs. \
            Each use adds one.",
    }
    DriveMount {
        name: "drive-mount",
        values: "an absolute POSIX path, such as /mnt, /cygdrive or /",
        meaning: "Where the POSIX side mounts drives.",
    }
    Wsl {
        name: "wsl",
        values: "the name of a WSL distribution",
        meaning: "Its drives are in /mnt, and its root is a share of wsl.localhost.",
    }
}
