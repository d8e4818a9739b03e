# shellcheck shell=bash
# The README's two commands on the oldest Rust that Cargo.toml allows, which install.sh has unpacked.
. .ci/common.sh

rust=$cache/oldest-rust
[ -d "$rust" ] || fail "run .ci/run install first"
export PATH=$rust/usr/bin:$PATH RUSTC=$rust/usr/bin/rustc RUSTDOC=$rust/usr/bin/rustdoc
export LD_LIBRARY_PATH=$rust/usr/lib/x86_64-linux-gnu:$rust/lib/x86_64-linux-gnu
export CARGO_TARGET_DIR=$cache/oldest

declared=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
for tool in rustc cargo; do
    [[ $("$tool" --version) == "$tool $declared."* ]] || fail "$tool is not the declared minimum, $declared"
done

[ "$(examples-c/run.sh to-uri --style windows 'C:\My Documents\a.txt')" = file:///C:/My%20Documents/a.txt ]
quietly cargo test --workspace --locked
quietly cargo check --locked --manifest-path bindings/python/Cargo.toml
echo "the README's commands work, and the Python module compiles, with $(rustc --version)"
