# shellcheck shell=bash
# The README's two commands, which need only Rust and a C compiler.
. .ci/common.sh

[ "$(examples-c/run.sh to-uri --style windows 'C:\My Documents\a.txt')" = file:///C:/My%20Documents/a.txt ]
cargo test --workspace --locked

find /usr -print0 >"$work/names"
examples-c/run.sh to-uri -0 <"$work/names" >"$work/uris"
examples-c/run.sh to-path -0 <"$work/uris" | cmp - "$work/names"
echo "$(tr -cd '\0' <"$work/names" | wc -c) names under /usr came back byte for byte"

quietly cargo test --locked --package fileuri --no-default-features --features std --test api --test cases
