//! Where a Windows path's root ends and its names begin.

use crate::percent::{self, Needles};
use crate::text::{Cut, split_before, split_near, strip_prefix_ignoring_case, trim_start};

/// The kernel's own spelling of `\\?\`.
pub const KERNEL_PREFIX: &[u8] = br"\??\";

pub fn is_separator(byte: u8) -> bool {
    byte == b'\\' || byte == b'/'
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Root<'a> {
    Relative,
    Rooted,
    DriveRelative(u8),
    Drive(u8),
    /// A drive that is not a letter, with its colon. Only [`Anatomy::with_any_drive`] finds one.
    OtherDrive(&'a [u8]),
    /// With the server's name.
    Share(&'a [u8]),
    /// A device path that is not a file on a drive or a share.
    Device,
}

/// A path, or the text of a URI, taken apart.
#[derive(Clone, Copy, Debug)]
pub struct Anatomy<'a> {
    /// The device prefix as written, such as `\\?\`, or nothing.
    pub prefix: &'a [u8],
    pub root: Root<'a>,
    /// All that follows the drive's colon, the server's name, or a device prefix's `.` or `?`.
    pub rest: &'a [u8],
}

impl<'a> Anatomy<'a> {
    pub fn of(path: &'a [u8]) -> Self {
        if path.starts_with(KERNEL_PREFIX) {
            Self::of_device(path)
        } else {
            Self::without_kernel_prefix(path)
        }
    }

    /// As `GetFullPathName`, Dart and Node see it: `\??\` starts a rooted path.
    pub fn without_kernel_prefix(path: &'a [u8]) -> Self {
        let (root, rest) = match path {
            [letter, b':', rest @ ..] if letter.is_ascii_alphabetic() => match rest {
                [b'\\' | b'/', ..] => (Root::Drive(*letter), rest),
                _ => (Root::DriveRelative(*letter), rest),
            },
            [b'\\' | b'/', b'\\' | b'/', named @ ..] => return Self::of_named(path, named),
            [b'\\' | b'/', ..] => (Root::Rooted, path),
            _ => (Root::Relative, path),
        };
        Self {
            prefix: split_near(path, 0).0,
            root,
            rest,
        }
    }

    /// `named` follows the two separators that `path` starts with.
    #[inline(never)]
    fn of_named(path: &'a [u8], named: &'a [u8]) -> Self {
        match percent::split_before(named, &const { Needles::of(b"\\/") }) {
            (b"." | b"?", _) => Self::of_device(path),
            (server, rest) => Self {
                prefix: split_near(path, 0).0,
                root: Root::Share(server),
                rest,
            },
        }
    }

    fn of_device(path: &'a [u8]) -> Self {
        let (prefix, target) = split_near(path, 4);
        let device = Self {
            prefix,
            root: Root::Device,
            rest: split_near(path, 3).1,
        };
        match (target, strip_prefix_ignoring_case(target, b"UNC")) {
            ([letter, b':', rest @ ..], _)
                if letter.is_ascii_alphabetic() && device.starts_below(rest) =>
            {
                Self {
                    root: Root::Drive(*letter),
                    rest,
                    ..device
                }
            }
            (_, Some([next, server @ ..])) if device.separates(*next) => {
                let (host, rest) = split_before(server, |byte| device.separates(byte));
                Self {
                    root: Root::Share(host),
                    rest,
                    ..device
                }
            }
            _ => device,
        }
    }

    /// To open a file, Windows takes any one UTF-16 unit before a colon for a drive.
    pub fn with_any_drive(self) -> Self {
        let text = match self.root {
            Root::Relative => self.rest,
            Root::Device => split_near(self.rest, 1).1,
            _ => return self,
        };
        let rest = match text {
            [..0x80, b':', rest @ ..]
            | [0xC2..0xE0, _, b':', rest @ ..]
            | [0xE0..0xF0, _, _, b':', rest @ ..] => rest,
            _ => return self,
        };
        let is_drive =
            !self.starts_below(text) && (self.root == Root::Relative || self.starts_below(rest));
        if is_drive {
            Self {
                root: Root::OtherDrive(text.before(rest)),
                rest,
                ..self
            }
        } else {
            self
        }
    }

    /// Whether Windows takes the path as it stands.
    pub fn is_verbatim(&self) -> bool {
        matches!(self.prefix, br"\\?\" | KERNEL_PREFIX)
    }

    pub fn separates(&self, byte: u8) -> bool {
        byte == b'\\' || byte == b'/' && !self.is_verbatim()
    }

    fn starts_below(&self, text: &[u8]) -> bool {
        text.first().is_some_and(|&byte| self.separates(byte))
    }

    /// The name of the share or the device, and what follows it.
    pub fn split_volume(&self) -> (&'a [u8], &'a [u8]) {
        split_before(trim_start(self.rest, |byte| self.separates(byte)), |byte| {
            self.separates(byte)
        })
    }

    /// What follows the drive, the share or the device's name.
    pub fn below_volume(&self) -> &'a [u8] {
        if matches!(self.root, Root::Share(_) | Root::Device) {
            self.split_volume().1
        } else {
            self.rest
        }
    }

    /// What follows the root. The root of a drive or device has a final separator; a share's has none.
    pub fn below_root(&self) -> &'a [u8] {
        let below = self.below_volume();
        let has_separator = !matches!(self.root, Root::Share(_)) && self.starts_below(below);
        split_near(below, has_separator.into()).1
    }
}
