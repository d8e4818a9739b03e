//! Full paths, by the steps of Microsoft's "File path formats on Windows systems".

use super::{ANY_PATH, Anatomy, Root, check_text, device};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::options::{LONGEST_WINDOWS_PATH, Options};
use crate::style::{Style, Syntax, current_dir};
use crate::text::{dots, replace, trim_end, wtf8};
use crate::{percent, system};

/// A quick test for a path on a drive that is full already, but for its slashes.
#[inline(always)]
pub fn is_plain(path: &[u8], options: &Options) -> bool {
    matches!(path, [letter, b':', b'\\' | b'/', ..] if letter.is_ascii_alphabetic())
        && !matches!(path.last(), Some(b'.' | b' '))
        && !options.choices.windows10_devices
        && !dots::may_be_untidy(path)
}

pub fn full_path(syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    if is_plain(path, options) {
        return percent::copy(path, &ANY_PATH, out);
    }
    let anatomy = Anatomy::of(path);
    if anatomy.is_verbatim() && !options.choices.normalize_verbatim {
        return check_text(path).and_then(|()| out.extend(path));
    }
    if let Some(name) = device::legacy_name(&anatomy, options) {
        check_text(path)?;
        return out.extend(br"\\.\").and_then(|()| out.extend(name));
    }
    join_to_base(syntax, path, options, out)?;
    let has_device_base = anatomy.prefix.is_empty() && !Anatomy::of(out).prefix.is_empty();
    let floor = remove_dots(out, !anatomy.prefix.is_empty()).map_err(|fault| fault.traced(out, path))?;
    if !has_device_base {
        trim(floor, out);
    }
    Ok(())
}

pub fn check_length(options: &Options, path: &[u8]) -> Result {
    let limit = options.choices.max_length;
    let limit = if path.starts_with(br"\\?\") { limit.max(LONGEST_WINDOWS_PATH) } else { limit };
    if wtf8::is_longer(path, limit) { Err(ErrorKind::TooLong.into()) } else { Ok(()) }
}

/// Writes `path` with backslashes, after the current directory or drive that it depends on.
pub fn join_to_base(syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let anatomy = Anatomy::of(path);
    match anatomy.root {
        Root::Drive(_) | Root::Share(_) | Root::Device => return percent::copy(path, &ANY_PATH, out),
        Root::DriveRelative(letter) => drive_dir(syntax, letter, options, out)?,
        Root::Relative => current_dir(syntax, options, out)?,
        Root::Rooted => {
            current_dir(syntax, options, out)?;
            out.truncate(out.len() - Anatomy::of(out).below_root().len());
        }
    }
    replace(out, b'/', b'\\');
    if !path.is_empty() {
        out.end_with(b'\\')?;
    }
    percent::copy(anatomy.rest, &ANY_PATH, out)
}

fn drive_dir(syntax: &dyn Syntax, letter: u8, options: &Options, out: &mut Buffer) -> Result {
    let is_on_drive =
        |dir: &[u8]| matches!(Anatomy::of(dir).root, Root::Drive(own) if own.eq_ignore_ascii_case(&letter));
    if crate::error::unless_refused(current_dir(syntax, options, out))?.is_some() && is_on_drive(out) {
        return Ok(());
    }
    out.truncate(0);
    if let Some(dir) = options.drive_cwds.iter().rfind(|dir| is_on_drive(dir)) {
        return out.extend(dir);
    }
    if syntax.style() == Some(Style::HOST) {
        system::drive_dir(letter, out)?;
    }
    if out.is_empty() { out.extend(&[letter, b':']) } else { Ok(()) }
}

/// Resolves the dot segments and doubled backslashes of a fully qualified path, and returns where the
/// names below its root start. `..` stops at the volume, or at the device prefix if `to_prefix`.
pub fn remove_dots(path: &mut Buffer, to_prefix: bool) -> Result<usize> {
    if path.len() == 3 && Anatomy::of(path).root == Root::Device {
        path.push(b'\\')?;
    }
    let anatomy = Anatomy::of(path);
    let rest_start = path.len() - anatomy.rest.len();
    let floor = match anatomy.root {
        _ if to_prefix => anatomy.prefix.len(),
        Root::Share(server) if server.is_empty() || dots::count(server, false) > 0 => {
            return Err(ErrorKind::InvalidHost.at(server));
        }
        Root::Share(_) | Root::Device if !anatomy.rest.is_empty() => {
            let (volume, below) = anatomy.split_volume();
            if dots::count(volume, false) > 0 {
                return Err(ErrorKind::InvalidHost.at(volume));
            }
            let (volume_len, volume_start) = (volume.len(), path.len() - below.len() - volume.len());
            path.splice(rest_start + 1..volume_start, b"")?;
            rest_start + volume_len + 2
        }
        _ => rest_start + 1,
    };
    let floor = floor.min(path.len());
    dots::remove(path, floor, dots::Rules::path(b'\\'));
    Ok(floor)
}

/// Removes a single period from the end of each name, and all periods and spaces from the path's end.
fn trim(floor: usize, path: &mut Buffer) {
    let (mut end, mut periods) = (floor, 0);
    for at in floor..path.len() {
        let byte = path[at];
        end -= usize::from(byte == b'\\' && periods == 1);
        periods = if byte == b'.' { periods + 1 } else { 0 };
        path[end] = byte;
        end += 1;
    }
    path.truncate(floor + trim_end(&path[floor..end], |byte| byte == b'.' || byte == b' ').len());
}
