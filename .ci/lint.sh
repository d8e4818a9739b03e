# shellcheck shell=bash
# Formatters, linters and type checkers.
. .ci/common.sh

for crate in . tests/fuzz bench/url; do
    cargo fmt --manifest-path "$crate/Cargo.toml" --check
    flags=""
    [ "$crate" != tests/fuzz ] || flags="--cfg fuzzing"
    RUSTFLAGS=$flags cargo clippy --quiet --locked --manifest-path "$crate/Cargo.toml" --all-targets -- -D warnings
done
cargo clippy --quiet --no-default-features -- -D warnings
rustfmt --edition 2024 --check tests/consumer/other.rs
RUSTDOCFLAGS="-D warnings" cargo doc --quiet --no-deps

cc -std=c99 -pedantic "${strict[@]}" -fsyntax-only -x c include/fileuri.h
c++ -std=c++11 -pedantic "${strict[@]}" -fsyntax-only -x c++ include/fileuri.h
c++ -std=c++17 -pedantic "${strict[@]}" -fsyntax-only -x c++ include/fileuri.hpp
# The benchmark is too slow and too noisy for CI, but must stay fit to run.
bench/run.sh --build-only

"$cache/python/bin/ruff" check --line-length 120 --no-cache bindings/python tests
"$cache/python/bin/ruff" format --line-length 120 --no-cache --check bindings/python tests
"$cache/python/bin/mypy" --strict --cache-dir "$work" bindings/python/fileuri bindings/python/setup.py
(cd bindings/lua && luacheck --quiet .)
shellcheck -x .ci/run .ci/*.sh examples-c/run.sh bench/run.sh tests/fuzz/run.sh bindings/lua/tests/run.sh
