#!/bin/sh
# Builds the library and the converter in convert/, and runs the converter. Try --help.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
target=${CARGO_TARGET_DIR:-$root/target}
cargo build --quiet --release --manifest-path "$root/Cargo.toml" --target-dir "$target" </dev/null
release=$(CDPATH='' cd -- "$target/release" && pwd)

program=$release/fileuri-convert
if [ ! -x "$program" ] || [ -n "$(find "$root/examples-c/convert" "$root/include" -newer "$program")" ]; then
    # Another run may be starting the program, so it is replaced in one step.
    "${CC:-cc}" -std=c99 -O2 -I"$root/include" "$root"/examples-c/convert/*.c -o "$program.$$" \
        -L"$release" -lfileuri -Wl,-rpath,"$release"
    mv -f "$program.$$" "$program"
fi
exec "$program" "$@"
