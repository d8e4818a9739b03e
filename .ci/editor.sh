# shellcheck shell=bash
# Real Neovim and real clangd, converting through the plug-in: Debian's Neovim, and a current one.
. .ci/common.sh

cargo build --quiet --release
for folder in /usr/bin "$python_tools"; do
    PATH=$folder:$PATH quietly bindings/lua/tests/run.sh
    echo "the plug-in works in $("$folder/nvim" --version | sed -n 1p)"
done
