//! Every string of up to N tokens that matter, through the oracles.
//!
//! For a long run: `FILEURI_TOKENS=7 cargo test -p fileuri --profile exhaustive --test exhaustive -- --nocapture`

mod support;

use std::sync::atomic::{AtomicUsize, Ordering};
use support::abi::IS_HASTY;
use support::oracles::case::{Case, Setup};
use support::oracles::{names, parts, paths, uris};

const TOKENS: [&str; 12] = [
    "/",
    r"\",
    ".",
    "..",
    ":",
    "?",
    "%2F",
    "%5C",
    "%00",
    "C:",
    "localhost",
    "nul",
];

/// A style, more settings, an oracle, and its two inputs, in one of which `*` stands for the string.
type Job = (
    &'static str,
    &'static [&'static str],
    fn(&Case),
    [&'static str; 2],
);

const JOBS: &[Job] = &[
    ("posix", &[], paths::paths, ["*", "/nul"]),
    ("posix", &[], paths::path_walks, ["/nul/C:", "*"]),
    ("posix", &[], uris::uris, ["*", ""]),
    ("posix", &[], uris::uris, ["file:*", ""]),
    ("posix", &[], uris::uris, ["file://*", ""]),
    ("posix", &[], uris::uri_walks, ["file:///nul", "file://*"]),
    ("posix", &[], uris::uri_joins, ["file:///nul", "*"]),
    ("posix", &[], uris::links, ["file:///a/b", "*"]),
    ("posix", &["wsl=U"], uris::uris, ["file://*", ""]),
    ("windows", &[], paths::paths, ["*", r"C:\localhost"]),
    ("windows", &[], paths::path_walks, [r"C:\localhost", "*"]),
    ("windows", &[], uris::uris, ["*", ""]),
    ("windows", &[], uris::uris, ["file:*", ""]),
    ("windows", &[], uris::uris, ["file://*", ""]),
    ("windows", &[], uris::uris, ["file:////*", ""]),
    (
        "windows",
        &[],
        uris::uri_walks,
        ["file:///C:/localhost", "file://*"],
    ),
    ("windows", &[], uris::uri_joins, ["file:///C:/a", "*"]),
    ("windows", &[], uris::uri_joins, ["file://*", "a"]),
    ("windows", &[], uris::links, ["file://server/share/a", "*"]),
    (
        "windows",
        &["remote=refuse"],
        uris::links,
        ["file:///C:/a/b", "*"],
    ),
    ("windows", &["remote=refuse"], uris::links, ["", "file://*"]),
    (
        "windows",
        &["remote=refuse", "devices=allow"],
        uris::uris,
        ["file://*", ""],
    ),
    (
        "windows",
        &["verbatim=always"],
        uris::uris,
        ["file://*", ""],
    ),
    (
        "windows",
        &["wsl=U", "remote=refuse"],
        uris::uris,
        ["file://*", ""],
    ),
    ("posix", &[], parts::parts, ["*", "//a:?"]),
    ("windows", &[], names::normalizing, ["*", ""]),
    ("windows", &[], names::home, ["*", ""]),
    (
        "windows",
        &["legacy-devices=windows10"],
        names::normalizing,
        ["*", ""],
    ),
    ("mac", &[], names::normalizing, ["*", ""]),
    ("mac", &[], paths::paths, ["*", "C:nul"]),
    ("mac", &[], uris::uris, ["file://*", ""]),
];

/// Visits `text`, and all that up to `more` tokens make of it. Returns their number.
fn visit(text: &mut Vec<u8>, more: usize, check: &impl Fn(&[u8])) -> u64 {
    check(text);
    let (len, mut count) = (text.len(), 1);
    for token in TOKENS.iter().filter(|_| more > 0) {
        text.extend(token.bytes());
        count += visit(text, more - 1, check);
        text.truncate(len);
    }
    count
}

fn run((style, extras, oracle, [first, second]): Job, tokens: usize) -> u64 {
    let setup = Setup::new(style, "standard", extras);
    match (first.strip_suffix('*'), second.strip_suffix('*')) {
        (Some(start), _) => visit(&mut start.into(), tokens, &|text| {
            oracle(&setup.case(text, second.as_bytes()))
        }),
        (_, start) => visit(&mut start.unwrap().into(), tokens, &|text| {
            oracle(&setup.case(first.as_bytes(), text))
        }),
    }
}

#[test]
fn every_short_string_passes_the_oracles() {
    IS_HASTY.store(true, Ordering::Relaxed);
    let tokens = std::env::var("FILEURI_TOKENS").map_or(4, |tokens| tokens.parse().unwrap());
    let next = AtomicUsize::new(0);
    let work = || {
        std::iter::from_fn(|| JOBS.get(next.fetch_add(1, Ordering::Relaxed)))
            .map(|job| run(*job, tokens))
            .sum::<u64>()
    };
    let count: u64 = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..std::thread::available_parallelism().map_or(1, usize::from))
            .map(|_| scope.spawn(work))
            .collect();
        workers
            .into_iter()
            .map(|worker| worker.join().unwrap())
            .sum()
    });
    println!("{count} inputs of up to {tokens} tokens");
}
