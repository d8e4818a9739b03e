//! Names that Windows takes for devices.

use super::{Anatomy, Root, is_separator};
use crate::options::Options;
use crate::text::{dots, split_before, strip_prefix_ignoring_case, trim_end};

fn is_device_name(name: &[u8]) -> bool {
    let is = |device: &str| name.eq_ignore_ascii_case(device.as_bytes());
    let port = strip_prefix_ignoring_case(name, b"COM").or_else(|| strip_prefix_ignoring_case(name, b"LPT"));
    // The superscripts 1, 2 and 3 count as digits.
    matches!(port, Some([b'1'..=b'9'] | [0xC2, 0xB9 | 0xB2 | 0xB3]))
        || ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].into_iter().any(is)
}

/// The device that `segment` names before Windows 11, where any extension may follow.
fn device_with_extension(segment: &[u8]) -> Option<&[u8]> {
    let base = trim_end(split_before(segment, |byte| byte == b'.' || byte == b':').0, |byte| byte == b' ');
    is_device_name(base).then_some(base)
}

/// The legacy device that the path names, as written.
pub fn legacy_name<'a>(path: &Anatomy<'a>, options: &Options) -> Option<&'a [u8]> {
    let is_relative = path.root == Root::Relative;
    if !options.choices.windows10_devices {
        let name = is_relative.then(|| path.rest.strip_suffix(b":").unwrap_or(path.rest))?;
        return Some(trim_end(name, |byte| byte == b'.' || byte == b' ')).filter(|name| is_device_name(name));
    }
    if !path.prefix.is_empty() || matches!(path.root, Root::Share(_)) {
        return None;
    }
    let first = is_relative.then(|| split_before(path.rest, is_separator).0);
    let last = path.rest.rsplit(|&byte| is_separator(byte)).next();
    first.into_iter().chain(last).find_map(device_with_extension)
}

/// Whether some version of Windows would trim `name`, or take it for a device.
pub fn is_altered_name(name: &[u8]) -> bool {
    matches!(name.last(), Some(b'.' | b' ')) && dots::count(name, false) == 0 || device_with_extension(name).is_some()
}

/// Whether `path` is a share, or a device path that could lead to one. The device namespace has many
/// links to the network, such as `GLOBALROOT\Device\Mup`, so only known local devices pass.
pub fn may_be_remote(path: &[u8]) -> bool {
    const LOCAL: [&str; 6] = ["Volume{", "PhysicalDrive", "Harddisk", "BootPartition", "CdRom", "Tape"];
    let anatomy = Anatomy::of(path);
    let climbs = || path.split(|&byte| is_separator(byte)).any(|segment| segment == b"..");
    match anatomy.root {
        Root::Share(_) => true,
        Root::Drive(_) => !anatomy.prefix.is_empty() && climbs(),
        Root::Device => {
            let name = anatomy.split_volume().0;
            let is_local = matches!(name, [_, b':'])
                || name.eq_ignore_ascii_case(b"pipe")
                || is_device_name(name)
                || LOCAL.iter().any(|start| strip_prefix_ignoring_case(name, start.as_bytes()).is_some());
            !is_local || climbs()
        }
        // The kernel's own prefix, `\??\`.
        Root::Rooted => path[1..].starts_with(b"??"),
        Root::Relative | Root::DriveRelative(_) => false,
    }
}
