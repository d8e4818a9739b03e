//! Full paths, by the steps of Microsoft's "File path formats on Windows systems".

use super::{ANY_PATH, Anatomy, Root, check_text, device, is_separator};
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result, unless_refused};
use crate::options::{LONGEST_WINDOWS_PATH, Options};
use crate::style::{Style, Syntax, current_dir};
use crate::text::{Cut, replace, split_once, trim_end, wtf8};
use crate::{dots, percent, system};

/// A quick test for a path on a drive that is full already, but for its slashes.
#[inline]
pub fn is_plain(path: &[u8], options: &Options) -> bool {
    matches!(path, [letter, b':', b'\\' | b'/', ..] if letter.is_ascii_alphabetic())
        && !matches!(*path, [.., last] if device::is_trimmed(last))
        && !device::ends_in_nul(path)
        && !options.choices.windows10_devices
        && !dots::may_be_untidy(path)
}

pub fn full_path(syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    if is_plain(path, options) {
        return percent::copy(path, &ANY_PATH, out);
    }
    let anatomy = match options.choices.normalize_verbatim {
        true => Anatomy::without_kernel_prefix(path),
        false if Anatomy::of(path).is_verbatim() => {
            return check_text(path).and_then(|()| out.extend(path));
        }
        false => Anatomy::of(path),
    };
    let anatomy = anatomy.with_any_drive();
    if let Some(name) = device::legacy_name(&anatomy, options) {
        return check_text(path).and_then(|()| out.extend_all(&[br"\\.\", name]));
    }
    join_to_base(syntax, path, &anatomy, options, out)?;
    let has_device_base = anatomy.prefix.is_empty() && !Anatomy::of(out).prefix.is_empty();
    let floor =
        remove_dots(out, !anatomy.prefix.is_empty()).map_err(|fault| fault.traced(out, path))?;
    if path.last().is_some_and(|&last| !is_separator(last)) {
        // Only the root of a drive or a volume, and a bare prefix, have a separator of their own.
        let is_share = anatomy.prefix.is_empty() && matches!(Anatomy::of(out).root, Root::Share(_));
        out.drop_final(b'\\', floor - usize::from(is_share));
    }
    if has_device_base {
        Ok(())
    } else {
        trim(floor.min(out.len()), out)
    }
}

pub fn check_length(options: &Options, path: &[u8]) -> Result {
    let is_too_long = wtf8::is_longer(path, options.choices.max_length)
        && (!Anatomy::of(path).is_verbatim() || wtf8::is_longer(path, LONGEST_WINDOWS_PATH));
    if is_too_long {
        Err(ErrorKind::TooLong.into())
    } else {
        Ok(())
    }
}

/// Writes `path` with backslashes, after the current directory or drive that it depends on.
pub fn join_to_base(
    syntax: &dyn Syntax,
    path: &[u8],
    anatomy: &Anatomy,
    options: &Options,
    out: &mut Buffer,
) -> Result {
    let is_complete =
        !anatomy.prefix.is_empty() || anatomy.rest.first().copied().is_some_and(is_separator);
    match anatomy.root {
        Root::DriveRelative(_) => drive_dir(syntax, path.before(anatomy.rest), options, out)?,
        Root::OtherDrive(drive) if !is_complete => {
            check_text(drive).and_then(|()| drive_dir(syntax, drive, options, out))?
        }
        Root::Relative => current_dir(syntax, options, out)?,
        Root::Rooted => {
            current_dir(syntax, options, out)?;
            out.truncate(out.before(Anatomy::of(out).below_root()).len());
        }
        _ => return percent::copy(path, &ANY_PATH, out),
    }
    replace(out, b'/', b'\\');
    if !path.is_empty() {
        out.end_with(b'\\')?;
    }
    percent::copy(anatomy.rest, &ANY_PATH, out)
}

/// Writes the current directory of `drive`, which is given with its colon.
fn drive_dir(syntax: &dyn Syntax, drive: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let is_on_drive = |dir: &[u8]| match (Anatomy::of(dir).root, drive) {
        (Root::Drive(own), [letter, _]) => own.eq_ignore_ascii_case(letter),
        _ => false,
    };
    scratch!(cwd);
    if unless_refused(current_dir(syntax, options, cwd))?.is_some() && is_on_drive(cwd) {
        return out.extend(cwd);
    }
    match (
        options.drive_cwds.iter().rfind(|dir| is_on_drive(dir)),
        drive,
    ) {
        (Some(dir), _) => out.extend(dir)?,
        // A `cwd` that is set stands for the whole state of the process.
        (None, [letter, _]) if options.cwd.is_empty() && syntax.style() == Some(Style::HOST) => {
            system::drive_dir(*letter, out)?;
        }
        _ => {}
    }
    if out.is_empty() {
        out.extend(drive)?;
    }
    // The prefix of a device `cwd` holds on every drive.
    let prefix = if Anatomy::of(out).prefix.is_empty() {
        Anatomy::of(cwd).prefix
    } else {
        b""
    };
    out.splice(0..0, prefix)
}

/// Resolves the dot segments and doubled backslashes of a fully qualified path, and returns where the
/// names below its root start. `..` stops at the volume, or at the device prefix if `to_prefix`.
pub fn remove_dots(path: &mut Buffer, to_prefix: bool) -> Result<usize> {
    if path.len() == 3 && Anatomy::of(path).root == Root::Device {
        path.push(b'\\')?;
    }
    let anatomy = Anatomy::of(path).with_any_drive();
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
            let (volume_len, volume_start) =
                (volume.len(), path.len() - below.len() - volume.len());
            path.splice(rest_start + 1..volume_start, b"")?;
            rest_start + volume_len + 2
        }
        _ => rest_start + 1,
    };
    let floor = floor.min(path.len());
    dots::remove(path, floor, dots::Rules::path(b'\\')).map(|()| floor)
}

/// The name of a folder, without the single period at its end that Windows removes.
pub fn trim_folder(name: &[u8]) -> &[u8] {
    name.strip_suffix(b".")
        .filter(|rest| !rest.ends_with(b"."))
        .unwrap_or(name)
}

/// A path or its last name, without the periods and spaces at its end.
pub fn trim_last(name: &[u8]) -> &[u8] {
    trim_end(name, |byte| byte == b'.' || byte == b' ')
}

/// Trims each folder's name, and removes all periods and spaces from the path's end.
fn trim(floor: usize, path: &mut Buffer) -> Result {
    let (mut at, mut end) = (floor, floor);
    while let Some((folder, _)) = split_once(path.tail(at)?, b'\\') {
        let (len, kept) = (folder.len(), trim_folder(folder).len());
        path.move_within(at..at + kept, end)?;
        path.move_within(at + len..at + len + 1, end + kept)?;
        (at, end) = (at + len + 1, end + kept + 1);
    }
    path.splice(end..at, b"")?;
    path.truncate(floor.max(trim_last(path).len()));
    Ok(())
}
