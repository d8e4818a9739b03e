#!/bin/sh
# Installs the plug-in into a fresh Neovim and runs it with clangd. Needs `cargo build --release` first.
set -eu
tests=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export XDG_CONFIG_HOME="$work" XDG_DATA_HOME="$work" XDG_CACHE_HOME="$work" XDG_STATE_HOME="$work"
mkdir -p "$work/nvim/site/pack/test/start"
ln -s "$(dirname "$tests")" "$work/nvim/site/pack/test/start/fileuri"
cd "$work"
SCRIPT=$tests/clangd.lua timeout 200 nvim --headless -n -c 'lua dofile(vim.env.SCRIPT)' -c cquit </dev/null
