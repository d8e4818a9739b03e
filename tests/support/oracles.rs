//! What must hold for any input. Each function takes raw bytes, as a fuzzer gives them.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every block is a call with valid arguments")]

use super::abi::*;

pub type Oracle = fn(&[u8]);
pub const ORACLES: [(&str, Oracle); 5] =
    [("paths", paths), ("uris", uris), ("settings", settings), ("lists", lists), ("utf16", utf16)];

const STYLES: [&str; 8] = ["posix", "windows", "mac", "dos", "os2", "qnx", "posix", "windows"];
const DIALECTS: [&str; 8] = ["standard", "dart", "perl", "vscode", "node", "standard", "standard", "standard"];
const EXTRAS: [&str; 16] = [
    "remote=refuse",
    "devices=allow",
    "verbatim=auto",
    "suffix=literal",
    "suffix=refuse",
    "authority=box",
    "authority=<null>",
    "keep=:@+|$[]",
    "non-ascii=keep",
    "drive-colon=escape hex-case=lower",
    "unc=five-slash",
    "legacy-devices=windows10",
    "case=insensitive",
    "verbatim=always",
    "wsl=Ubuntu",
    "map",
];

/// A converter that the first three bytes choose, and the one or two texts after them.
struct Case<'a> {
    with: Converter,
    settings: String,
    first: &'a [u8],
    second: &'a [u8],
}

impl<'a> Case<'a> {
    fn of(data: &'a [u8]) -> Option<Self> {
        let (&[kinds, one, other], text) = data.split_first_chunk()?;
        let style = STYLES[usize::from(kinds % 8)];
        let (cwd, mapped) = match style {
            "posix" | "qnx" => ("/home/u", "file:///C:/proj<x20>/work"),
            "mac" => ("Disk:u", "file:///proj<x20>Disk:work"),
            _ => (r"C:\HOME\U", r"file:///proj<x20>W:\WORK"),
        };
        let mut settings = format!("style={style} dialect={} cwd={cwd}", DIALECTS[usize::from(kinds / 8 % 8)]);
        if kinds >= 128 && cfg!(feature = "unicode") {
            settings += " unicode=canonical";
        }
        for extra in [one, other].into_iter().filter_map(|extra| EXTRAS.get(usize::from(extra % 32))) {
            settings += &if *extra == "map" { format!(" map={mapped}") } else { format!(" {extra}") };
        }
        let (first, second) = text.split_at(text.iter().position(|&byte| byte == 1).unwrap_or(text.len()));
        Some(Self { with: Converter::new(&settings), settings, first, second: second.get(1..).unwrap_or_default() })
    }

    /// Whether any of these words is in the settings.
    fn has(&self, words: &str) -> bool {
        words.split(' ').any(|word| self.settings.contains(word))
    }

    fn is_windows(&self) -> bool {
        self.has("style=windows =dos =os2")
    }

    #[track_caller]
    fn require(&self, holds: bool, what: &str, result: &[u8]) {
        let (first, second, result) = (self.first.escape_ascii(), self.second.escape_ascii(), result.escape_ascii());
        assert!(holds, "{what}: [{}] \"{first}\" \"{second}\" gave \"{result}\"", self.settings);
    }

    fn segments<'t>(&self, path: &'t [u8]) -> Vec<&'t [u8]> {
        path.split(|&byte| byte == b'/' || byte == b'\\' && self.is_windows()).filter(|it| !it.is_empty()).collect()
    }
}

fn contains(text: &[u8], part: &str) -> bool {
    text.windows(part.len()).any(|window| window.eq_ignore_ascii_case(part.as_bytes()))
}

fn is_doubled(path: &[u8]) -> bool {
    matches!(path, [b'/' | b'\\', b'/' | b'\\', ..])
}

fn is_device(path: &[u8]) -> bool {
    is_doubled(path) && matches!(path[2..], [b'.' | b'?'] | [b'.' | b'?', b'/' | b'\\', ..])
}

/// The names that lead to a POSIX path, from the root.
fn walked(path: &[u8]) -> Vec<&[u8]> {
    let mut names: Vec<&[u8]> = if path.starts_with(b"/") { vec![] } else { vec![b"home", b"u"] };
    for segment in path.split(|&byte| byte == b'/') {
        match segment {
            b"" | b"." => {}
            b".." => drop(names.pop()),
            name => names.push(name),
        }
    }
    names
}

pub fn paths(data: &[u8]) {
    let Some(case) = Case::of(data) else { return };
    let (with, path) = (&case.with, case.first);
    for function in [fileuri_from_dir, fileuri_absolute_uri, fileuri_path_root] {
        let _ = with.call(function, path);
    }
    let _ = with.translate(&Converter::new(&format!("style={}", STYLES[path.len() % 6])), path);
    round_trip(&case);
    full_path(&case);

    let within = with.is_within(path, case.second);
    if let (Ok(yes), true) = (within, case.has("=posix =qnx") && !case.has("case= unicode=")) {
        case.require(yes == walked(case.second).starts_with(&walked(path)), "is_within differs from a walk", b"");
    }
    if within == Ok(true) && !case.has("=mac") {
        let [outer, inner] = [path, case.second].map(|path| with.call(fileuri_path_key, path).unwrap());
        let (outer, inner) = (case.segments(&outer), case.segments(&inner));
        let stays = inner.starts_with(&outer) && !inner[outer.len()..].contains(&&b".."[..]);
        case.require(stays, "is_within let a path out", b"yes");
    }
}

fn round_trip(case: &Case) {
    let Ok(uri) = case.with.call(fileuri_from_path, case.first) else { return };
    if !case.has("=standard") || case.has("remote= verbatim= =dos") {
        return;
    }
    let back = case.with.call(fileuri_to_path, &uri);
    if case.has("wsl= map=") {
        // A path outside the mapping may have the URI of one inside.
        let is_mapped = case.first.starts_with(b"/work/") && case.has("map=file:///C")
            || case.has("style=posix") && case.has("wsl=");
        let key = |path: &[u8]| case.with.call(fileuri_path_key, path);
        let is_inside = case.first.starts_with(b"/") && !contains(case.first, "..");
        return case.require(
            !is_mapped || !is_inside || back.and_then(|back| key(&back)) == key(case.first),
            "mapping",
            &uri,
        );
    }
    case.require(back.is_ok(), "the URI does not read back", &uri);
    let (back, mut expected) = (back.unwrap(), case.first.to_vec());
    if case.is_windows() {
        let (from, to) = if case.has("=os2") { (b'\\', b'/') } else { (b'/', b'\\') };
        expected.iter_mut().filter(|byte| **byte == from).for_each(|byte| *byte = to);
        if is_device(case.first) || contains(&back, ".ipv6-literal.net") {
            // The root is respelled, and the names stay.
            let last =
                |path| case.segments(path).pop().filter(|name| !name.ends_with(b"]") && !name.ends_with(b".net"));
            return case.require(
                last(&back) == last(&expected) || last(&expected).is_none(),
                "the name changed",
                &back,
            );
        }
    }
    case.require(back == expected, "the round trip changed the path", &back);
}

fn full_path(case: &Case) {
    let Ok(full) = case.with.call(fileuri_full_path, case.first) else { return };
    case.require(case.with.is_fully_qualified(&full) == Ok(true), "not fully qualified", &full);
    if case.has("=mac") || case.is_windows() && case.first.starts_with(br"\\?\") {
        return;
    }
    let names = case.segments(if case.is_windows() && is_device(&full) { &full[3..] } else { &full });
    case.require(!names.iter().any(|name| matches!(*name, b"." | b"..")), "a dot segment stayed", &full);
    if matches!(case.with.kind(case.first), Ok(1 | 4)) {
        let [before, after] =
            [case.first, &full].map(|path| case.with.call(fileuri_path_root, path).unwrap().to_ascii_uppercase());
        case.require(case.segments(&before) == case.segments(&after), "the root changed", &full);
    }
}

pub fn uris(data: &[u8]) {
    let Some(case) = Case::of(data) else { return };
    let (with, uri) = (&case.with, case.first);
    let _ = with.call(fileuri_to_dir, uri);
    if let Ok(path) = with.call(fileuri_to_path, uri) {
        reading(&case, &path);
    }
    if let (Ok(canonical), true) =
        (with.call(fileuri_canonical, uri), case.has("=standard") && !case.has("wsl= map= verbatim="))
    {
        case.require(
            with.call(fileuri_canonical, &canonical).as_ref() == Ok(&canonical),
            "not canonical yet",
            &canonical,
        );
        // Windows trims a name that a dot segment leaves last, and `..` may leave a device.
        let is_comparable = !case.is_windows() || !contains(uri, ".") && !contains(uri, "%2e");
        if let (Ok(key), true) = (with.call(fileuri_uri_key, uri), is_comparable) {
            case.require(with.call(fileuri_uri_key, &canonical) == Ok(key), "canonical names another file", &canonical);
        }
    }
    links(&case);
}

fn reading(case: &Case, path: &[u8]) {
    let uri = case.first;
    if case.has("remote=refuse") && case.is_windows() {
        let is_share =
            is_doubled(path) && (!is_device(path) || path.get(4..7).is_some_and(|it| it.eq_ignore_ascii_case(b"UNC")));
        case.require(!is_share, "a share passed remote=refuse", path);
    }
    if case.has("map=file:///C") && path.starts_with(b"/work/") && !contains(uri, "work") && !contains(uri, "%") {
        case.require(!case.segments(path).contains(&&b".."[..]), "a mapped path climbs", path);
    }
    if !case.has("=standard =vscode =node") || case.has("=mac wsl= map=") {
        return;
    }
    let named = if case.has("=literal") { uri } else { uri.split(|byte| b"?#".contains(byte)).next().unwrap() };
    let has_escaped_separator = contains(named, "%2F") || case.is_windows() && contains(named, "%5C");
    case.require(!has_escaped_separator, "an escape became a separator", path);
    if !contains(uri, "file:") && !uri.contains(&b'/') {
        case.require(matches!(case.with.kind(path), Ok(0 | 6)), "a relative reference gave a root", path);
    }
}

fn links(case: &Case) {
    let (with, base, target) = (&case.with, case.first, case.second);
    let resolved = with.call_two(fileuri_resolve, base, target);
    if let (Ok(target), Ok(_)) = (&resolved, with.call_two(fileuri_resolve, base, b"")) {
        let reference = with.call_two(fileuri_relative, base, target).unwrap();
        let again = with.call_two(fileuri_resolve, base, &reference).unwrap();
        let direct = with.call_two(fileuri_resolve, base, target).unwrap();
        let key = |uri: &[u8]| with.call(fileuri_uri_key, uri).ok();
        // The two may spell one root differently, and not every converter reads each spelling.
        let is_same = again.eq_ignore_ascii_case(&direct)
            || key(&again) == key(&direct)
            || !case.has("=standard")
            || case.has("wsl= map= remote=");
        case.require(is_same, "resolve did not undo relative", &reference);
    }
    let mut parts = [Span(std::ptr::null(), 0); 5];
    if checked(unsafe { fileuri_split(base.as_ptr(), base.len(), &mut parts) }, 0).is_ok() {
        let marks = [("", ":"), ("//", ""), ("", ""), ("?", ""), ("#", "")];
        let spelled = parts
            .iter()
            .zip(marks)
            .filter_map(|(part, (open, close))| Some([open.as_bytes(), part.bytes()?, close.as_bytes()].concat()));
        let joined = spelled.collect::<Vec<_>>().concat();
        case.require(
            joined.is_empty() || base.windows(joined.len()).any(|it| it == joined),
            "split lost text",
            &joined,
        );
        let (wanted, mut read) = ([base.len() as u32 + 1, target.len() as u32], [0; 2]);
        let form = wanted[0] as i32 % 3;
        let placed = answer(0, |out| unsafe {
            fileuri_write_position(base.as_ptr(), base.len(), wanted[0], wanted[1], form, out)
        })
        .unwrap();
        assert_eq!(unsafe { fileuri_read_position(base.as_ptr(), base.len(), &mut read) }, 0);
        assert_eq!(unsafe { fileuri_read_position(placed.as_ptr(), placed.len(), &mut read) }, 0);
        case.require(read == wanted, "the position changed", &placed);
    }
}

/// Lines of `name=value`, the last of which is also an input.
pub fn settings(data: &[u8]) {
    let mut with = Converter::new("");
    let lines = || data.split(|&byte| byte == b'\n').take(12);
    let probe = |with: &Converter| {
        let inputs = [lines().last().unwrap(), b"/mnt/c/a b", b"file:///C:/A/b"];
        inputs.map(|input| {
            [fileuri_from_path, fileuri_to_path, fileuri_uri_key, fileuri_absolute_uri].map(|it| with.call(it, input))
        })
    };
    let mut before = probe(&with);
    for line in lines() {
        let mut parts = line.splitn(2, |&byte| byte == b'=');
        let is_rejected = with.set(parts.next().unwrap(), parts.next()).is_err();
        let after = probe(&with);
        assert!(!is_rejected || after == before, "the rejected {} changed something", line.escape_ascii());
        before = after;
    }
}

pub fn lists(data: &[u8]) {
    let Some(case) = Case::of(data) else { return };
    for (uri, path) in case.with.read_list(&data[3..]).unwrap_or_default() {
        case.require(!uri.is_empty() && !uri.contains(&b'\n') && !uri.contains(&b'\r'), "not one line", &uri);
        case.require(path.is_err() || path == case.with.call(fileuri_to_path, &uri), "not what to_path gives", &uri);
    }
    let Ok(list) = case.with.write_list(&[case.first, case.second]) else { return };
    let expected =
        [case.first, case.second].map(|path| case.with.call(fileuri_absolute_uri, path).unwrap().trim_ascii().to_vec());
    let read: Vec<_> = case.with.read_list(&list).unwrap().into_iter().map(|(uri, _)| uri).collect();
    case.require(read == expected || case.has("=vscode") && read.len() == 2, "the list reads back differently", &list);
}

pub fn utf16(data: &[u8]) {
    let Some(case) = Case::of(data) else { return };
    let (with, text) = (&case.with, &data[3..]);
    let to_utf16 =
        |text: &[u8]| raw_answer(text.len(), |out| unsafe { fileuri_wtf8_to_utf16(text.as_ptr(), text.len(), out) });
    let to_units =
        |bytes: &[u8]| bytes.chunks_exact(2).map(|pair| u16::from_ne_bytes([pair[0], pair[1]])).collect::<Vec<_>>();
    let to_wtf8 =
        |units: &[u16]| answer(units.len(), |out| unsafe { fileuri_utf16_to_wtf8(units.as_ptr(), units.len(), out) });

    let units = to_units(text);
    if let Ok(wtf8) = to_wtf8(&units) {
        case.require(to_units(&to_utf16(&wtf8).unwrap()) == units, "UTF-16 changed", &wtf8);
        case.require(String::from_utf16(&units).map_or(true, |it| it.as_bytes() == wtf8), "not its UTF-8", &wtf8);
        let uri =
            answer(units.len(), |out| unsafe { fileuri_from_path_utf16(with.0, units.as_ptr(), units.len(), out) });
        case.require(uri.ok() == with.call(fileuri_from_path, &wtf8).ok(), "from_path differs in UTF-16", &wtf8);
    }
    if let Ok(bytes) = to_utf16(text) {
        case.require(to_wtf8(&to_units(&bytes)).as_deref() == Ok(text), "WTF-8 changed", &bytes);
    }
    let wide = raw_answer(text.len(), |out| unsafe { fileuri_to_path_utf16(with.0, text.as_ptr(), text.len(), out) });
    case.require(
        wide.ok() == with.call(fileuri_to_path, text).and_then(|path| to_utf16(&path)).ok(),
        "to_path differs",
        b"",
    );
}
