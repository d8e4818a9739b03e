//! What can go wrong, and where.

use core::ffi::CStr;
use core::fmt;

macro_rules! error_kinds {
    ($($variant:ident = $code:literal, $name:literal, $message:literal;)*) => {
        /// Why a call was refused. The numbers are the C statuses.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        // A whole word, because a result that shares its bytes with a narrow field is copied in slow pieces.
        #[repr(usize)]
        pub enum ErrorKind {
            $(#[doc = $message] $variant = $code,)*
        }

        impl ErrorKind {
            pub(crate) const fn from_code(code: i32) -> Option<Self> {
                match code {
                    $($code => Some(Self::$variant),)*
                    _ => None,
                }
            }

            pub(crate) const fn c_name(self) -> &'static CStr {
                match self {
                    $(Self::$variant => const { c_text(concat!("FILEURI_ERR_", $name, "\0")) },)*
                }
            }

            pub(crate) const fn c_message(self) -> &'static CStr {
                match self {
                    $(Self::$variant => const { c_text(concat!($message, "\0")) },)*
                }
            }
        }
    };
}

error_kinds! {
    InvalidArgument = 1, "INVALID_ARGUMENT",
        "an argument or a setting is not valid; for a setting, the converter's error text says why";
    OutOfMemory = 2, "OUT_OF_MEMORY", "memory ran out; free some and try again";
    Internal = 3, "INTERNAL", "fileuri has a bug; please report it with the input";
    TooLong = 4, "TOO_LONG",
        "the text is too long; a path may have 1 MiB, a URI 4 MiB, and a full Windows path max-length units";
    Empty = 5, "EMPTY", "there is no path; give a path, or a URI that has one";
    NulByte = 6, "NUL_BYTE", "no file name can hold a NUL byte; remove it, or check the length";
    InvalidEncoding = 7, "INVALID_ENCODING",
        "the text is not valid Unicode; convert it from its code page to UTF-8";
    IllegalCharacter = 8, "ILLEGAL_CHARACTER",
        "the style does not allow this character here; rename the file, or check the style";
    DriveRelative = 9, "DRIVE_RELATIVE",
        "the path depends on a drive's current directory; put a separator after the colon, or use absolute_uri";
    InvalidHost = 10, "INVALID_HOST",
        "the server or share name is missing or malformed; give a name with no port";
    DevicePath = 11, "DEVICE_PATH",
        "the path names a device, not a file on a drive or share; set devices=allow to convert it";
    NotFileUri = 12, "NOT_FILE_URI", "this is not a file: URI; check its scheme, and that it is not a path";
    RemoteHost = 13, "REMOTE_HOST",
        "the URI names another machine; see the settings local-host, map and remote";
    EncodedSeparator = 14, "ENCODED_SEPARATOR",
        "an escape stands for a separator, which no name can hold; write separators as /";
    QueryOrFragment = 15, "QUERY_OR_FRAGMENT",
        "the URI has a query or a fragment; escape ? and # in names, or see the setting suffix";
    Unrepresentable = 16, "UNREPRESENTABLE",
        "the target style cannot express this path; rename the file, or use another style";
    NoBase = 17, "NO_BASE", "there is nothing to resolve against; set cwd or home, or give an absolute base or path";
    Io = 18, "IO", "the system could not resolve the path; look for a loop of links, or a folder that you may not enter";
}

/// `text`, which ends in its only NUL, as a C string.
pub const fn c_text(text: &'static str) -> &'static CStr {
    match CStr::from_bytes_with_nul(text.as_bytes()) {
        Ok(text) => text,
        Err(_) => panic!("a C string ends in its only NUL"),
    }
}

impl ErrorKind {
    /// A fault at the first byte of `text`.
    pub(crate) fn at(self, text: &[u8]) -> Fault {
        Fault {
            kind: self,
            address: text.as_ptr().addr(),
        }
    }

    /// A fault at `offset` in `text`, or at its end.
    pub(crate) fn at_offset(self, text: &[u8], offset: usize) -> Fault {
        Fault {
            kind: self,
            address: text.as_ptr().addr() + offset.min(text.len()),
        }
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.c_message().to_str().map_err(|_| fmt::Error)?)
    }
}

/// A refusal: its cause, and the input byte at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    offset: usize,
}

impl Error {
    /// An error for a [`CustomStyle`](crate::CustomStyle) to return.
    pub const fn new(kind: ErrorKind, offset: usize) -> Self {
        Self { kind, offset }
    }

    /// The cause.
    pub const fn kind(self) -> ErrorKind {
        self.kind
    }

    /// The offset of the input byte at fault, or 0 when no single byte is.
    pub const fn offset(self) -> usize {
        self.offset
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Self {
        Self::new(kind, 0)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at byte {}: {}", self.offset, self.kind)
    }
}

impl core::error::Error for Error {}

#[cfg(feature = "std")]
impl From<Error> for std::io::Error {
    fn from(error: Error) -> Self {
        let kind = match error.kind {
            ErrorKind::OutOfMemory => std::io::ErrorKind::OutOfMemory,
            ErrorKind::Internal | ErrorKind::Io => std::io::ErrorKind::Other,
            _ => std::io::ErrorKind::InvalidInput,
        };
        Self::new(kind, error)
    }
}

/// An error on its way up. It holds the address of the byte at fault, so that code which works on a
/// part of the input needs no offsets; [`Fault::locate`] makes the offset at the API's edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The cause.
    pub kind: ErrorKind,
    address: usize,
}

/// What inner code returns.
pub type Result<T = ()> = core::result::Result<T, Fault>;

/// A state that cannot happen.
pub(crate) const INTERNAL: Fault = Fault {
    kind: ErrorKind::Internal,
    address: 0,
};

impl Fault {
    /// Where in `text` the fault is, if it is there.
    pub fn offset_in(self, text: &[u8]) -> Option<usize> {
        self.address
            .checked_sub(text.as_ptr().addr())
            .filter(|&offset| offset <= text.len())
    }

    /// The error, with its offset in the one of `inputs` that holds it.
    #[inline(never)]
    pub fn locate(self, inputs: &[&[u8]]) -> Error {
        let offset = inputs.iter().rev().find_map(|input| self.offset_in(input));
        Error::new(self.kind, offset.unwrap_or(0))
    }

    /// Moves a fault in `copy` to `original`, given that the two texts end alike.
    #[cold]
    pub fn traced(self, copy: &[u8], original: &[u8]) -> Self {
        match self.offset_in(copy) {
            Some(offset) => self
                .kind
                .at_offset(original, original.len().saturating_sub(copy.len() - offset)),
            None => self,
        }
    }

    /// Moves a fault in `copy` to `original`, given that the two texts start alike.
    #[cold]
    pub fn traced_from_start(self, copy: &[u8], original: &[u8]) -> Self {
        self.offset_in(copy)
            .map_or(self, |offset| self.kind.at_offset(original, offset))
    }

    /// Whether the input is at fault, and not the machine or the library.
    pub fn is_refusal(self) -> bool {
        !matches!(self.kind, ErrorKind::OutOfMemory | ErrorKind::Internal)
    }
}

impl From<ErrorKind> for Fault {
    fn from(kind: ErrorKind) -> Self {
        Self { kind, address: 0 }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        error.kind.into()
    }
}

impl From<alloc::collections::TryReserveError> for Fault {
    fn from(_: alloc::collections::TryReserveError) -> Self {
        ErrorKind::OutOfMemory.into()
    }
}

/// Turns a refusal of the input into `None`, and passes on a lack of memory.
pub(crate) fn unless_refused<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(fault) if !fault.is_refusal() => Err(fault),
        other => Ok(other.ok()),
    }
}
