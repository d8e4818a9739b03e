#!/usr/bin/env bash
# Makes the release archives and their checksums: release.sh OUT [TARGET...]
# docs/building.md lists the tools. BUILD_DIR keeps the builds, and is target/archives by default.
set -euo pipefail
# shellcheck source=packaging/toolchain.sh
. "$(dirname "$0")/toolchain.sh"

targets=(
    x86_64-unknown-linux-gnu x86_64-unknown-linux-musl i686-unknown-linux-gnu aarch64-unknown-linux-gnu
    x86_64-pc-windows-msvc aarch64-pc-windows-msvc x86_64-pc-windows-gnu
    aarch64-apple-darwin x86_64-apple-darwin wasm32-unknown-unknown
)
if [ $# -eq 0 ] || [[ $1 == -* ]]; then
    printf 'Usage: release.sh OUT [TARGET...]\nThe default is every target:\n'
    printf '  %s\n' "${targets[@]}"
    [ "${1:-}" = --help ] && exit 0 || exit 2
fi

root=$(dirname "$packaging")
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml")
mkdir -p "$1" "${BUILD_DIR:=$root/target/archives}"
out=$(realpath "$1")
builds=$(realpath "$BUILD_DIR")
[ $# -eq 1 ] || targets=("${@:2}")

# Runs a command, and shows its output only if it fails.
quietly() {
    "$@" >"$builds/$target.log" 2>&1 || { cat "$builds/$target.log" >&2; fail "$target: $1 failed"; }
}

# install_target FOLDER
install_target() {
    local build=$builds/$target
    choose_toolchain "$target" "$build/tools"
    choose_rust "$target"
    quietly cmake -S "$root" -B "$build" "${options[@]}" -DFILEURI_TESTS=OFF -DCMAKE_INSTALL_LIBDIR=lib \
        "-DFILEURI_CARGO=$rust/cargo" "-DFILEURI_RUSTC=$rust/rustc" "-DFILEURI_CARGO_FLAGS=$build_std" \
        "-DFILEURI_CARGO_DIR=$builds/cargo${build_std:+-from-source}"
    quietly cmake --build "$build"
    # LLVM's strip can misalign a file so that macOS 27 refuses it. For Apple, the linker has left the symbols out.
    local strip=(--strip)
    [[ $target != *-apple-* ]] || strip=()
    quietly cmake --install "$build" --prefix "$1" "${strip[@]}"
}

# A module for hosts that have no linker. It imports nothing, and exports the functions and its memory.
link_wasm_module() {
    local exports
    mapfile -t exports < <(grep -v '^ *\(/\?\*\|//\)' "$1/include/fileuri.h" | grep -o 'fileuri_[a-z0-9_]*(' | tr -d '(')
    quietly "$LLVM/wasm-ld" --no-entry --strip-all --stack-first -z stack-size=262144 "${exports[@]/#/--export=}" \
        "$1/lib/libfileuri.a" -o "$1/lib/fileuri.wasm"
}

for target in "${targets[@]}"; do
    [ "$target" != wasm32 ] || target=wasm32-unknown-unknown
    name=fileuri-$version-$target
    rm -rf "${builds:?}/$name"
    install_target "$builds/$name"
    [[ $target != wasm32-* ]] || link_wasm_module "$builds/$name"
    if [[ $target == *-windows-* ]]; then
        archive=$out/$name.zip
        (cd "$builds" && cmake -E tar cf "$archive" --format=zip "$name")
    else
        archive=$out/$name.tar.gz
        tar -C "$builds" --sort=name --owner=0 --group=0 --numeric-owner -czf "$archive" "$name"
    fi
    echo "$(basename "$archive"): $(wc -c <"$archive") bytes"
done
(cd "$out" && sha256sum "fileuri-$version"-* >SHA256SUMS)
