//! The parts of the Rust API that the tables and properties do not reach.

use fileuri::{
    Buffer, Converter, CustomStyle, Dialect, Error, ErrorKind, Position, PositionForm, Segments,
    Style,
};
use std::num::NonZeroU32;

#[test]
fn this_systems_paths_and_directory() {
    let here = std::env::current_dir().unwrap();
    let path = here.join("é b.txt");
    assert_eq!(
        fileuri::to_path(fileuri::from_path(&path).unwrap()).unwrap(),
        path
    );
    let host = Converter::default();
    assert_eq!(host.absolute_uri("é b.txt"), fileuri::from_path(&path));
    assert_eq!(
        host.cwd_uri(),
        host.dir_to_uri(here.as_os_str().as_encoded_bytes())
    );
}

#[cfg(target_os = "linux")]
#[test]
fn the_machines_own_name_is_local() {
    let name = std::fs::read_to_string("/proc/sys/kernel/hostname").unwrap();
    assert_eq!(
        Converter::default()
            .uri_to_path(format!("file://{}/a", name.trim().to_uppercase()))
            .unwrap(),
        b"/a"
    );
}

#[test]
fn a_buffer_is_reused() {
    let (posix, mut out) = (
        Converter::new(Style::Posix, Dialect::Standard),
        Buffer::new(),
    );
    posix.path_to_uri_into(b"/a b", &mut out).unwrap();
    assert_eq!(&out[..], b"file:///a%20b");
    assert_eq!(
        posix.uri_to_path_into(b"file:///a%00", &mut out),
        Err(Error::new(ErrorKind::NulByte, 9))
    );
    assert!(out.is_empty());
}

#[test]
fn bad_settings_are_rejected() {
    let bad = "colour=red style=vms dialect= suffix=keep max-length=0 max-length=-1 max-length=1e3 cwd=a cwd=/a cwd=C:a cwd= \
               drive-cwd=D: drive-cwd=\\a authority=a/b authority=a:80 authority=. local-host= keep=% keep=# keep=? keep=/ \
               keep=\\ keep=a keep=é keep=\t map=file:///a map=C:/h/\tC:\\ map=file:///a\ta map=a\tC:\\ \
               map=file:///a#b\tC:\\ map=file:///a\tC:\\* drive-mount=mnt wsl= wsl=a/b wsl=..";
    let mut windows = Converter::new(Style::Windows, Dialect::Standard);
    for (name, value) in bad
        .split(' ')
        .map(|setting| setting.split_once('=').unwrap())
    {
        assert_eq!(
            windows.set(name, value.replace('\t', " ")),
            Err(ErrorKind::InvalidArgument.into()),
            "{name}={value}"
        );
    }
    assert_eq!(
        windows.set("Unicode", "CANONICAL").is_ok(),
        cfg!(feature = "unicode")
    );
    assert_eq!(windows.path_to_uri(r"C:\a+b").unwrap(), "file:///C:/a%2Bb");
}

#[test]
fn settings_may_come_before_the_style() {
    let mac = Converter::default()
        .with("cwd", "Disk:a")
        .unwrap()
        .with("os", "MacOS")
        .unwrap();
    assert_eq!(mac.full_path(":b").unwrap(), b"Disk:a:b");
    assert_eq!(
        mac.with("style", "qnx").unwrap().full_path("b"),
        Err(ErrorKind::NoBase.into())
    );
}

#[test]
fn positions_in_every_form() {
    let at = |line, column| {
        Some(Position {
            line: NonZeroU32::new(line)?,
            column: NonZeroU32::new(column),
        })
    };
    let read = |fragment| Position::read(format!("file:///a?L7#{fragment}")).unwrap();
    for (fragments, position) in [
        ("L10 l10 10 L10-L20", at(10, 0)),
        ("L10,5 L10C5 l10c5 10,5 10:5 L10%2C5 L10C5-L12C1", at(10, 5)),
        (" L L0 intro 10th L10, L10- L99999999999", None),
    ] {
        fragments
            .split(' ')
            .for_each(|fragment| assert_eq!(read(fragment), position, "{fragment}"));
    }
    let write = |column, form| {
        at(10, column)
            .unwrap()
            .write("file:///a?q#old", form)
            .unwrap()
    };
    assert_eq!(write(5, PositionForm::Comma), "file:///a?q#L10,5");
    assert_eq!(write(5, PositionForm::Letter), "file:///a?q#L10C5");
    assert_eq!(write(0, PositionForm::Bare), "file:///a?q#10");
}

/// Names between `>`, as in Multics. No name may hold a `<`.
struct Multics;

impl CustomStyle for Multics {
    fn split(&self, path: &[u8], segments: &mut Segments) -> Result<(), Error> {
        match path.iter().position(|&byte| byte == b'<') {
            Some(offset) => Err(Error::new(ErrorKind::IllegalCharacter, offset)),
            None => path
                .split(|&byte| byte == b'>')
                .try_for_each(|name| segments.push(name)),
        }
    }

    fn join(&self, segments: &[&[u8]], path: &mut Buffer) -> Result<(), Error> {
        if segments.iter().any(|name| name.contains(&b'>')) {
            return Err(ErrorKind::Unrepresentable.into());
        }
        path.append(&segments.join(&b'>'))
    }
}

/// Names between slashes. A path is absolute if it starts with a name that ends in a colon.
struct Volumes;

impl CustomStyle for Volumes {
    fn split(&self, path: &[u8], segments: &mut Segments) -> Result<(), Error> {
        let mut names = path.split(|&byte| byte == b'/').peekable();
        if names.peek().is_some_and(|name| name.ends_with(b":")) {
            segments.push(b"")?;
        }
        names.try_for_each(|name| segments.push(name))
    }

    fn join(&self, segments: &[&[u8]], path: &mut Buffer) -> Result<(), Error> {
        let names = segments.strip_prefix(&[&b""[..]]).unwrap_or(segments);
        path.append(&names.join(&b'/'))
    }
}

fn with_style(style: Box<dyn CustomStyle>) -> Converter {
    let mut converter = Converter::default();
    converter.register_style("own", style).unwrap();
    converter.with("style", "own").unwrap()
}

#[test]
fn a_registered_style_has_names_a_normal_form_and_a_home() {
    let multics = with_style(Box::new(Multics)).with("home", ">u").unwrap();
    assert_eq!(multics.path_extension(">a.b>c/d.e>").unwrap(), b".e");
    assert_eq!(multics.path_stem(">a.b>c/d.e>").unwrap(), b"c/d");
    assert_eq!(multics.path_normalize("a>>.>..>..>b>").unwrap(), b"..>b>");
    assert_eq!(multics.path_normalize(">..>a%41").unwrap(), b">a%41");
    assert_eq!(multics.fold_home(">u>a").unwrap(), b"~>a");
    assert_eq!(multics.expand_home("~>a").unwrap(), b">u>a");
    assert_eq!(multics.display("file:///u/a%20b").unwrap(), "~>a b");
    let error = multics.path_normalize("a<").unwrap_err();
    assert_eq!(error, Error::new(ErrorKind::IllegalCharacter, 1));
}

#[test]
fn normalizing_gives_a_registered_style_no_root() {
    let volumes = with_style(Box::new(Volumes));
    assert_eq!(volumes.path_normalize("a/../b:/c").unwrap(), b"./b:/c");
}

#[test]
fn reading_as_vscode_takes_no_web_page_in_a_list_for_a_file() {
    let posix = Converter::new(Style::Posix, Dialect::Standard);
    let posix = posix.with("reading", "vscode").unwrap();
    assert_eq!(posix.uri_to_path("https://box/a").unwrap(), b"/a");
    let list = posix.read_uri_list("https://box/a").unwrap();
    let error = list.get(0).unwrap().path.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotFileUri);

    let mac = posix.with("style", "mac").unwrap();
    assert!(mac.setting_error().starts_with(r#""reading" clashes"#));
}

#[test]
fn a_registered_style_serves_every_operation() {
    let mut multics = Converter::default();
    multics
        .register_style("MSWin32", Box::new(Multics))
        .unwrap();
    let multics = multics
        .with("os", "MSWin32")
        .unwrap()
        .with("cwd", ">home")
        .unwrap();
    assert_eq!(
        multics.path_to_uri(">a/b>c d").unwrap(),
        "file:///a%2Fb/c%20d"
    );
    assert_eq!(
        multics.uri_to_path("file:///a%2Fb/c%20d#L1").unwrap(),
        b">a/b>c d"
    );
    assert_eq!(multics.uri_to_dir("a/b").unwrap(), b"a>b>");
    assert_eq!(multics.full_path("a>..>b").unwrap(), b">home>b");
    assert_eq!(multics.path_root(">a>b").unwrap(), b">");
    assert_eq!(
        (
            multics.is_within(">home", "a"),
            multics.is_within(">home", ">home/a")
        ),
        (Ok(true), Ok(false))
    );
    assert_eq!(
        multics
            .translate(&Converter::new(Style::Mac, Dialect::Standard), "a>b")
            .unwrap(),
        b":a:b"
    );
    assert_eq!(
        multics.path_to_uri("ab<"),
        Err(Error::new(ErrorKind::IllegalCharacter, 2))
    );
    assert_eq!(
        multics.uri_to_path("file:///a%3E").unwrap_err().kind(),
        ErrorKind::Unrepresentable
    );
    assert_eq!(
        multics
            .with("dialect", "perl")
            .unwrap()
            .path_to_uri(">a+b")
            .unwrap(),
        "file:///a+b"
    );
}

#[test]
fn a_clone_shares_a_registered_style_which_also_walks() {
    let mut first = Converter::default();
    first.register_style("multics", Box::new(Multics)).unwrap();
    let first = first
        .with("style", "multics")
        .unwrap()
        .with("home", ">h")
        .unwrap()
        .with("map", "file:///m >a")
        .unwrap();
    let multics = first.clone();
    drop(first);
    assert_eq!(multics.path_to_uri(">a>b").unwrap(), "file:///m/b");
    assert_eq!(multics.path_join(">a", "b/c").unwrap(), b">a>b/c");
    assert_eq!(
        [">a>b>", ">a", ">", "a"].map(|path| multics.path_parent(path).unwrap()),
        [&b">a"[..], b">", b">", b"."]
    );
    assert_eq!(multics.path_name(">a>b/c").unwrap(), b"b/c");
    assert_eq!(multics.path_relative(">a>b", ">a>c/d").unwrap(), b"..>c/d");
    assert_eq!(
        multics.uri_join("sftp://host/a", "b>c/d").unwrap(),
        "sftp://host/a/b/c%2Fd"
    );
    assert_eq!(multics.from_input("", "~>b:3").unwrap(), "file:///h/b#L3");
}

#[test]
fn it_fits_the_standard_library() {
    let (host, path) = (
        Converter::default(),
        std::env::current_dir().unwrap().join("a b"),
    );
    assert_eq!(
        host.to_path(host.from_path(path.as_os_str()).unwrap())
            .unwrap(),
        path
    );
    assert_eq!(
        host.native().path_parent(&path).unwrap(),
        path.parent().unwrap()
    );
    assert_eq!(host.native().path_name(&path).unwrap(), "a b");

    assert_eq!(
        ("Windows".parse(), "vscode".parse()),
        (Ok(Style::Windows), Ok(Dialect::VsCode))
    );
    assert_eq!(
        "win".parse::<Style>(),
        Err(ErrorKind::InvalidArgument.into())
    );
    let error = std::io::Error::from(host.to_path("http:a").unwrap_err());
    assert_eq!(
        (error.kind(), error.downcast().ok()),
        (
            std::io::ErrorKind::InvalidInput,
            Some(Error::from(ErrorKind::NotFileUri))
        )
    );

    let list = host.read_uri_list("a:b\n\nc:d").unwrap();
    assert_eq!(
        (&list)
            .into_iter()
            .map(|entry| entry.line)
            .collect::<Vec<_>>(),
        [1, 3]
    );
}
