# shellcheck shell=bash
# Real Neovim and real clangd, converting through the plug-in.
. .ci/common.sh

cargo build --quiet --release
bindings/lua/tests/run.sh
