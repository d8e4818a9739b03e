//! Visual Studio Code's `URI.file(path).toString()`. It escapes as the standard dialect does, but makes
//! every path absolute, takes a leading `//` for a host in either style, and lowers hosts and drives.

use super::Rules;
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::fold;
use crate::options::Options;
use crate::percent::{self, Alphabet, Encoding, Escaping};
use crate::style::Syntax;
use crate::text::{Cut, split_before, split_last, split_once, wtf8};

pub const VSCODE: Rules = Rules {
    two_styles: true,
    escaping: Some(STRICT),
    write: Some(write),
    ..Rules::STANDARD
};

const POSIX: Alphabet = Alphabet::SLASHES.encoded_as(Encoding::Utf8);
const WINDOWS: Alphabet = Alphabet::EITHER_SLASH.encoded_as(Encoding::Utf8);
const STRICT: Escaping = Escaping::keeping(b"");
const IN_HOST: Escaping = Escaping::keeping(b"[]:");

fn write(syntax: &dyn Syntax, path: &[u8], _: &Options, out: &mut Buffer) -> Result {
    let alphabet = if syntax.has_drives() {
        &WINDOWS
    } else {
        &POSIX
    };
    out.extend(b"file://")?;
    let path = match path {
        [first, second, rest @ ..] if alphabet.separates(*first) && alphabet.separates(*second) => {
            let (authority, path) = split_before(rest, |byte| alphabet.separates(byte));
            if authority.is_empty() && path.get(1).is_some_and(|&byte| alphabet.separates(byte)) {
                return Err(ErrorKind::InvalidHost.at(path));
            }
            write_authority(authority, out)?;
            path
        }
        _ => path,
    };
    out.extend(b"/")?;
    let mut names = path
        .split_first()
        .filter(|(first, _)| alphabet.separates(**first))
        .map_or(path, |(_, rest)| rest);
    if let [letter, b':', rest @ ..] = names
        && letter.is_ascii_alphabetic()
    {
        out.extend(&[letter.to_ascii_lowercase(), b'%', b'3', b'A'])?;
        names = rest;
    }
    percent::escape(names, alphabet, &STRICT, out)
}

/// It is taken for `user:password@host:port`. The port is written unescaped.
fn write_authority(authority: &[u8], out: &mut Buffer) -> Result {
    scratch!(lower);
    percent::copy(authority, &POSIX, lower)?;
    let mut host = authority;
    if let Some((user, rest)) = split_once(authority, b'@') {
        let name = split_last(user, b':').map_or(user, |(name, _)| name);
        percent::escape(name, &POSIX, &STRICT, out)?;
        percent::escape(user.after(name), &POSIX, &IN_HOST, out)?;
        out.push(b'@')?;
        host = rest;
    }
    lower.truncate(0);
    fold::append_lower_case(wtf8::as_utf8(host)?, true, lower)?;
    let name = split_last(lower, b':').map_or(&**lower, |(name, _)| name);
    percent::escape(name, &POSIX, &IN_HOST, out)?;
    out.extend(lower.after(name))
}
