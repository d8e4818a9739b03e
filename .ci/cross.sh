# shellcheck shell=bash
# Windows under Wine, and ARM under qemu. Debian's Rust has no standard library for either, so it is built
# from source with a nightly option. That is for CI alone: users build on stable Rust.
. .ci/common.sh

export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 WINEDEBUG=-all WINEPREFIX=$work/wine
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_LINKER=x86_64-w64-mingw32-gcc
export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
# This stops only the Wine server of our own prefix.
trap 'wineserver --kill || true; wineserver --wait; rm -rf "$work"' EXIT

cross_test() {
    /usr/bin/cargo test --quiet --locked -Zbuild-std --target-dir "$cache/cross" --test cases --test api --target "$@"
}
cross_test aarch64-unknown-linux-gnu --lib

quietly wineboot --init
mkdir "$work/shim"
x86_64-w64-mingw32-gcc "${strict[@]}" -shared tests/c/wine_random.c -o "$work/shim/bcryptprimitives.dll"
WINEPATH=$work/shim cross_test x86_64-pc-windows-gnu
quietly cmake -S . -B "$cache/mingw" -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CROSSCOMPILING_EMULATOR=wine \
    -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++ \
    -DCMAKE_EXE_LINKER_FLAGS=-static -DBUILD_SHARED_LIBS=ON \
    -DFILEURI_CARGO=/usr/bin/cargo -DFILEURI_RUSTC=/usr/bin/rustc -DFILEURI_CARGO_FLAGS=-Zbuild-std \
    -DFILEURI_RUST_TARGET=x86_64-pc-windows-gnu -DFILEURI_CARGO_DIR="$cache/cross" \
    -DFILEURI_NATIVE_LIBS="-lkernel32 -lntdll -luserenv -lws2_32 -ldbghelp"
quietly cmake --build "$cache/mingw" --parallel 2
ctest --test-dir "$cache/mingw" --output-on-failure

quietly cmake --install "$cache/mingw" --prefix "$work/installed"
x86_64-w64-mingw32-gcc "${strict[@]}" -I"$work/installed/include" tests/c/windows.c \
    -L"$work/installed/lib" -lfileuri -o "$work/installed/bin/windows.exe"
wine "$work/installed/bin/windows.exe"
echo "the installed DLL works under Wine"
