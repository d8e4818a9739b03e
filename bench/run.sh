#!/bin/sh
# Measures the shared library beside its peers. With a file name, also draws the chart there as SVG.
# On a processor that runs the AVX-512 kernel, it measures once more without that. FEATURES picks one build.
# Needs g++, pkg-config, python3 and Debian's liburiparser-dev, libglib2.0-dev and qt6-base-dev.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
target=${CARGO_TARGET_DIR:-$root/target}
work=$target/bench
peer=$root/bench/url/Cargo.toml

build() {
    cargo build --quiet --release --manifest-path "$root/Cargo.toml" --target-dir "$target" \
        --no-default-features --features "$1"
}
build "${FEATURES:-default}"
cargo build --quiet --release --manifest-path "$peer" --target-dir "$work"
ada=$(cargo metadata --quiet --format-version 1 --manifest-path "$peer" | python3 -c '
import json, os, sys
print(next(os.path.dirname(p["manifest_path"]) for p in json.load(sys.stdin)["packages"] if p["name"] == "ada-url"))')/deps
[ -f "$work/ada.o" ] || c++ -std=c++20 -O3 -DNDEBUG -DADA_INCLUDE_URL_PATTERN=0 -c "$ada/ada.cpp" -o "$work/ada.o"

if [ ! -f "$work/bench" ] || [ -n "$(find "$root/bench" "$root/include" -name '*.[ch]*' -newer "$work/bench")" ]; then
    # shellcheck disable=SC2046 # pkg-config prints several words.
    c++ -std=c++20 -O2 -DNDEBUG -DADA_INCLUDE_URL_PATTERN=0 -fPIC -Wall -Wextra -Werror -o "$work/bench" \
        -I"$root/include" -isystem "$ada" "$root"/bench/*.cpp "$work/ada.o" \
        -L"$target/release" -lfileuri -L"$work/release" -lurl_peer -Wl,-rpath,"$target/release:$work/release" \
        $(pkg-config --cflags --libs glib-2.0 liburiparser Qt6Core | sed 's/-I/-isystem /g')
fi
[ "${1:-}" != --build-only ] || exit 0

export BUILD_OUTPUT="${BUILD_OUTPUT:-$work/build-output.txt}"
[ -s "$BUILD_OUTPUT" ] || "$root/bench/build_output.sh" >"$BUILD_OUTPUT"

if [ -n "${FEATURES:-}" ]; then
    echo "With the features $FEATURES:"
elif grep -qw avx512_vbmi2 /proc/cpuinfo; then
    echo "Without AVX-512:"
    build unicode
    "$work/bench"
    build default
    printf '\nWith AVX-512:\n'
else
    echo "This processor lacks AVX-512 with VBMI2, so there is one run, without it:"
fi
exec "$work/bench" "$@"
