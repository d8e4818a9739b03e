# shellcheck shell=bash
# The Rust tests for Windows under Wine, and for ARM and its kernel under qemu. Then the DLL, where Windows fails it.
. .ci/common.sh

export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_LINKER=x86_64-w64-mingw32-gcc
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"

cross_test() {
    cargo_from_source test --quiet --locked -Zbuild-std --target-dir "$cache/cross" --package fileuri --test api --target "$@"
}
cross_test aarch64-unknown-linux-gnu --lib

start_wine
mkdir "$work/shim"
x86_64-w64-mingw32-gcc "${strict[@]}" -shared tests/c/wine_random.c -o "$work/shim/bcryptprimitives.dll"
CARGO_PROFILE_TEST_OPT_LEVEL=0 CARGO_PROFILE_TEST_DEBUG=0 WINEPATH=$work/shim cross_test x86_64-pc-windows-gnu

cargo_from_source rustc --quiet --release --locked --package fileuri-c --crate-type cdylib -Zbuild-std=core,alloc \
    --target x86_64-pc-windows-gnu --target-dir "$cache/archives/cargo-from-source"
cp "$cache/archives/cargo-from-source/x86_64-pc-windows-gnu/release/fileuri.dll" "$work"
x86_64-w64-mingw32-gcc "${strict[@]}" -Iinclude tests/c/windows_failures.c "$work/fileuri.dll" -o "$work/failures.exe"
wine "$work/failures.exe"
echo "real_path names the files that Windows does not"
