//! Where a Windows path's root ends and its names begin.

use crate::text::{split_before, strip_prefix_ignoring_case, trim_start};

pub fn is_separator(byte: u8) -> bool {
    byte == b'\\' || byte == b'/'
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Root<'a> {
    Relative,
    Rooted,
    DriveRelative(u8),
    Drive(u8),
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
        let (root, rest) = match path {
            [letter, b':', rest @ ..] if letter.is_ascii_alphabetic() => match rest {
                [b'\\' | b'/', ..] => (Root::Drive(*letter), rest),
                _ => (Root::DriveRelative(*letter), rest),
            },
            [b'\\' | b'/', b'\\' | b'/', ..] => return Self::of_doubled(path),
            [b'\\' | b'/', ..] => (Root::Rooted, path),
            _ => (Root::Relative, path),
        };
        Self { prefix: &path[..0], root, rest }
    }

    fn of_doubled(path: &'a [u8]) -> Self {
        let (host, rest) = split_before(&path[2..], is_separator);
        if host != b"." && host != b"?" {
            return Self { prefix: &path[..0], root: Root::Share(host), rest };
        }
        let (prefix, target) = path.split_at(path.len().min(4));
        let device = Self { prefix, root: Root::Device, rest };
        match (target, strip_prefix_ignoring_case(target, b"UNC")) {
            ([letter, b':', next, ..], _) if letter.is_ascii_alphabetic() && device.separates(*next) => {
                Self { root: Root::Drive(*letter), rest: &target[2..], ..device }
            }
            (_, Some([next, server @ ..])) if device.separates(*next) => {
                let (host, rest) = split_before(server, |byte| device.separates(byte));
                Self { root: Root::Share(host), rest, ..device }
            }
            _ => device,
        }
    }

    /// Whether Windows takes the path as it stands.
    pub fn is_verbatim(&self) -> bool {
        self.prefix == br"\\?\"
    }

    pub fn separates(&self, byte: u8) -> bool {
        byte == b'\\' || byte == b'/' && !self.is_verbatim()
    }

    /// The name of the share or the device, and what follows it.
    pub fn split_volume(&self) -> (&'a [u8], &'a [u8]) {
        split_before(trim_start(self.rest, |byte| self.separates(byte)), |byte| self.separates(byte))
    }

    /// What follows the root. The root of a drive or device has a final separator; a share's has none.
    pub fn below_root(&self) -> &'a [u8] {
        match self.root {
            Root::Relative | Root::DriveRelative(_) => self.rest,
            Root::Rooted | Root::Drive(_) => &self.rest[1..],
            Root::Share(_) => self.split_volume().1,
            Root::Device => self.split_volume().1.get(1..).unwrap_or_default(),
        }
    }
}
