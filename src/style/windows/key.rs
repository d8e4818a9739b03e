//! One key for all the ways in which Windows can spell a file.

use super::{Anatomy, Root, full};
use crate::buffer::{Buffer, scratch};
use crate::error::Result;
use crate::fold::{self, Case, Folding};
use crate::options::Options;
use crate::percent;
use crate::style::Syntax;
use crate::text::{is_same_word, punycode, split_near, trim_end};
use crate::uri::host::Address;

const WSL: &[u8] = br"\\wsl.localhost";

/// Below a WSL distribution lies a Linux file system, where case counts.
pub fn folding(root_key: &[u8], options: &Options) -> Folding {
    let is_wsl = matches!(root_key.strip_prefix(WSL), Some([] | [b'\\', ..]));
    options.folding(Case::Ntfs, !is_wsl)
}

pub fn key(syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let is_folded = options.choices.case != crate::options::LetterCase::Sensitive
        && !matches!(path, [.., b'\\' | b'/']);
    if is_folded
        && full::is_plain(path, options)
        && percent::lower_ascii(path, *b"/\\", out)?.is_empty()
    {
        return Ok(());
    }
    out.truncate(0);
    any_key(syntax, path, options, out)
}

#[inline(never)]
fn any_key(syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    scratch!(full);
    full::full_path(syntax, path, options, full)?;
    let anatomy = Anatomy::of(full).with_any_drive();
    let (names, folding) = match anatomy.root {
        Root::Drive(letter) => {
            out.extend(&[letter.to_ascii_lowercase(), b':'])?;
            (anatomy.rest, options.folding(Case::Ntfs, true))
        }
        Root::OtherDrive(drive) => {
            fold::append(drive, Folding::CASELESS, out)?;
            (anatomy.rest, options.folding(Case::Ntfs, true))
        }
        _ => (
            other_root(full, &anatomy, options, out)?,
            folding(out, options),
        ),
    };
    fold::append(trim_end(names, |byte| byte == b'\\'), folding, out)
}

/// Writes the key of a share or a device, and returns the names below it.
fn other_root<'a>(
    full: &'a [u8],
    anatomy: &Anatomy<'a>,
    options: &Options,
    out: &mut Buffer,
) -> Result<&'a [u8]> {
    let (volume, below) = anatomy.split_volume();
    match (anatomy.root, volume) {
        (Root::Share(server), [letter, b'$'])
            if letter.is_ascii_alphabetic() && is_this_machine(server, options) =>
        {
            out.extend(&[letter.to_ascii_lowercase(), b':'])?;
            return Ok(below);
        }
        (Root::Share(server), _) if !matches!(server, b"" | b".") => server_key(server, out)?,
        _ => return out.extend(br"\\.").map(|()| split_near(full, 3).1),
    }
    if !volume.is_empty() {
        let folding = if **out == *WSL {
            Folding::CASELESS
        } else {
            options.folding(Case::Ntfs, true)
        };
        out.push(b'\\')?;
        fold::append(volume, folding, out)?;
    }
    Ok(below)
}

fn is_this_machine(server: &[u8], options: &Options) -> bool {
    let is_loopback =
        server == b"127.0.0.1" || Address::of(server).is_some_and(|address| address.is_loopback());
    is_loopback || !server.is_empty() && options.is_local_name(server)
}

fn server_key(server: &[u8], out: &mut Buffer) -> Result {
    if is_same_word(server, b"wsl$") {
        return out.extend(WSL);
    }
    scratch!(lower);
    canonical_server(server, lower)?;
    out.extend(br"\\")?;
    punycode::append_host(lower, out)
}

/// Writes a server's name in lower case, and an IPv6 address in its shortest form.
pub fn canonical_server(server: &[u8], out: &mut Buffer) -> Result {
    scratch!(lower);
    fold::append(server, Folding::CASELESS, lower)?;
    match Address::of(lower) {
        Some(address) => address.append_name(out),
        None => out.extend(lower),
    }
}
