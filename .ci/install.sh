# shellcheck shell=bash
# What the other steps need beyond Rust and a C compiler.
. .ci/common.sh

packages=(
    g++ cmake make pkg-config git file dpkg-dev python3-venv shellcheck lua-check valgrind
    liburi-perl neovim clangd
    liburiparser-dev libglib2.0-dev qt6-base-dev
    rustc-web cargo-web rust-web-src
    g++-mingw-w64-x86-64 wine wine64 gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
)
if [ "$(dpkg-query -W -f '${Status}\n' "${packages[@]}" 2>/dev/null | grep -c 'ok installed')" -ne ${#packages[@]} ]; then
    quietly apt-get update
    DEBIAN_FRONTEND=noninteractive quietly apt-get install -y --no-install-recommends "${packages[@]}"
fi

[ -d "$cache/python" ] || quietly python3 -m venv "$cache/python"
quietly "$cache/python/bin/pip" install 'ruff==0.17.8' 'mypy==2.5.0' types-setuptools
command -v cargo-fuzz >/dev/null || quietly cargo install --locked --debug --root "$cache/tools" cargo-fuzz@0.13.2
