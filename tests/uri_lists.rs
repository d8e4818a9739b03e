//! `text/uri-list`, in every form that people save it in.

use fileuri::{Converter, Dialect, ErrorKind, Style};

const WINDOWS: Converter = Converter::new(Style::Windows, Dialect::Standard);

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let (units, points) = (|| text.encode_utf16(), || text.chars().map(u32::from));
    vec![
        text.into(),
        units().flat_map(u16::to_le_bytes).collect(),
        units().flat_map(u16::to_be_bytes).collect(),
        points().flat_map(u32::to_le_bytes).collect(),
        points().flat_map(u32::to_be_bytes).collect(),
    ]
}

#[test]
fn every_saved_form_reads_alike() {
    let expected = [r"C:\a b\é🦆.txt".as_bytes(), br"\\server\share\c"];
    for start in [
        "",
        "\u{FEFF}",
        "\n",
        "\u{FEFF}# note\n",
        "  # note\n\n \t\n",
    ] {
        for line_end in ["\r\n", "\n", "\r", " \r\r\n\n"] {
            for end in ["", "\n", "\0", "\n\0", "\n\n\0\0", "\n\x1A"] {
                let text = format!("{start}file:///C:/a%20b/é🦆.txt\nFILE://server/share/c{end}")
                    .replace('\n', line_end);
                for saved in encodings(&text)
                    .into_iter()
                    .flat_map(|saved| [[&saved[..], b"\0"].concat(), saved])
                {
                    let list = WINDOWS.read_uri_list(&saved).unwrap();
                    let paths: Vec<_> = list.iter().map(|entry| entry.path).collect();
                    assert_eq!(paths, expected.map(Ok), "{}", saved.escape_ascii());
                }
            }
        }
    }
}

#[test]
fn a_bad_entry_keeps_the_others() {
    let list = WINDOWS
        .read_uri_list(
            "file:///C:/a\r\n\r\nhttps://example.com/\r\nfile:///C:/%2F\r\nwords\r\nfile:///D:/b",
        )
        .unwrap();
    let entries: Vec<_> = list
        .iter()
        .map(|it| {
            (
                it.line,
                it.path.map_err(|error| (error.kind(), error.offset())),
            )
        })
        .collect();
    let expected = [
        (1, Ok(&br"C:\a"[..])),
        (3, Err((ErrorKind::NotFileUri, 0))),
        (4, Err((ErrorKind::EncodedSeparator, 11))),
        (5, Err((ErrorKind::NotFileUri, 0))),
        (6, Ok(br"D:\b")),
    ];
    assert_eq!(entries, expected);
    assert_eq!(list.get(1).unwrap().uri, b"https://example.com/");
}

#[test]
fn a_code_page_is_not_guessed() {
    let list = Converter::new(Style::Posix, Dialect::Standard)
        .read_uri_list(b"file:///caf\xE9\nfile:///caf%E9")
        .unwrap();
    let paths: Vec<_> = list.iter().map(|entry| entry.path).collect();
    assert_eq!(
        paths,
        [
            Err(fileuri::Error::new(ErrorKind::InvalidEncoding, 11)),
            Ok(&b"/caf\xE9"[..])
        ]
    );
}

#[test]
fn a_list_with_nothing_in_it_is_empty() {
    for text in ["", "\0", "\u{FEFF}", "\u{FEFF}\0", "# note\r\n"] {
        for saved in encodings(text) {
            assert!(
                WINDOWS.read_uri_list(&saved).unwrap().is_empty(),
                "{}",
                saved.escape_ascii()
            );
        }
    }
}

#[test]
fn writing_gives_absolute_uris_and_crlf() {
    let posix = Converter::new(Style::Posix, Dialect::Standard)
        .with("cwd", "/home")
        .unwrap();
    assert_eq!(
        posix.write_uri_list(["/a\nb", "#c"]).unwrap(),
        "file:///a%0Ab\r\nfile:///home/%23c\r\n"
    );
    let vscode = posix.with("dialect", "vscode").unwrap();
    assert_eq!(
        vscode
            .write_uri_list(["//host:1\nforged/a"])
            .unwrap_err()
            .kind(),
        ErrorKind::InvalidHost
    );
}
