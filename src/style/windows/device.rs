//! Names that Windows takes for devices.

use super::{Anatomy, Root, is_separator};
use crate::dots;
use crate::options::Options;
use crate::percent::ByteSet;
use crate::text::{
    find_word, is_same_word, pieces, split_after_last, split_before, split_near,
    strip_prefix_ignoring_case, trim_end,
};

fn is_device_name(name: &[u8]) -> bool {
    let port = strip_prefix_ignoring_case(name, b"COM")
        .or_else(|| strip_prefix_ignoring_case(name, b"LPT"));
    // The superscripts 1, 2 and 3 count as digits.
    matches!(port, Some([b'1'..=b'9'] | [0xC2, 0xB9 | 0xB2 | 0xB3]))
        || find_word(name, b"CON PRN AUX NUL CONIN$ CONOUT$").is_some()
}

/// The device that `segment` names before Windows 11, where any extension may follow.
fn device_with_extension(segment: &[u8]) -> Option<&[u8]> {
    let base = trim_end(
        split_before(segment, |byte| byte == b'.' || byte == b':').0,
        |byte| byte == b' ',
    );
    is_device_name(base).then_some(base)
}

/// The legacy device that the path names, as written.
pub fn legacy_name<'a>(path: &Anatomy<'a>, options: &Options) -> Option<&'a [u8]> {
    if !path.prefix.is_empty() || matches!(path.root, Root::Share(_)) {
        return None;
    }
    let is_relative = path.root == Root::Relative;
    if options.choices.windows10_devices {
        let first = is_relative.then(|| split_before(path.rest, is_separator).0);
        let last = split_after_last(path.rest, is_separator).1;
        return first
            .and_then(device_with_extension)
            .or_else(|| device_with_extension(last));
    }
    let names = trim_end(path.rest, is_trimmed);
    match names {
        [.., b'\\' | b'/', _, _, _] | [_, _, _] if ends_in_nul(names) => {
            Some(split_near(names, names.len() - 3).1)
        }
        // Windows 11 knows the others only where they stand alone.
        _ => (is_relative && names.len() <= "CONOUT$".len() && is_device_name(names))
            .then_some(names),
    }
}

/// Whether Windows 11 passes over `byte` at the end of a device's name.
#[inline]
pub fn is_trimmed(byte: u8) -> bool {
    const { ByteSet::of(b":. ") }.contains(byte)
}

#[inline]
pub fn ends_in_nul(text: &[u8]) -> bool {
    matches!(*text, [.., n, u, l] if u32::from_le_bytes([n, u, l, 0]) | 0x20_2020 == u32::from_le_bytes(*b"nul\0"))
}

/// Whether some version of Windows would trim `name`, or take it for a device.
pub fn is_altered_name(name: &[u8]) -> bool {
    matches!(name.last(), Some(b'.' | b' ')) && dots::count(name, false) == 0
        || device_with_extension(name).is_some()
}

/// Whether `path` is a share, or a device path that could lead to one. The device namespace has many
/// links to the network, such as `GLOBALROOT\Device\Mup`, so only known local devices pass.
pub fn may_be_remote(path: &[u8]) -> bool {
    const LOCAL: &[u8] = b"Volume{ PhysicalDrive Harddisk BootPartition CdRom Tape";
    let anatomy = Anatomy::of(path);
    let climbs = || dots::climbs(path);
    match anatomy.root {
        Root::Share(_) => true,
        Root::Drive(_) => !anatomy.prefix.is_empty() && climbs(),
        Root::Device => {
            let name = anatomy.split_volume().0;
            let is_local = matches!(name, [_, b':'])
                || is_same_word(name, b"pipe")
                || is_device_name(name)
                || pieces(LOCAL, b' ')
                    .any(|start| strip_prefix_ignoring_case(name, start).is_some());
            !is_local || climbs()
        }
        // The kernel's prefix with other slashes, which a caller may swap.
        Root::Rooted => matches!(path, [_, b'?', b'?', ..]),
        Root::Relative | Root::DriveRelative(_) | Root::OtherDrive(_) => false,
    }
}

/// Whether `path` is a file or a folder on a volume that is named by its GUID.
#[cfg(windows)]
pub fn is_on_volume(path: &[u8]) -> bool {
    let anatomy = Anatomy::of(path);
    let (name, below) = anatomy.split_volume();
    anatomy.root == Root::Device
        && strip_prefix_ignoring_case(name, b"Volume{").is_some()
        && !below.is_empty()
}
