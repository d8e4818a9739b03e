# shellcheck shell=bash
# The C toolchain and the Rust for each released target, on a Linux host. No system's own SDK is needed.
# LLVM is the folder of clang, lld and LLVM's tools. ZIG is the zig program, whose C libraries serve glibc and macOS.

packaging=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
LLVM=${LLVM:-/usr/lib/llvm-19/bin}

fail() {
    echo "release.sh: $*" >&2
    exit 1
}

find_zig() {
    ZIG=${ZIG:-$(command -v zig || python3 -c 'import ziglang; print(ziglang.__path__[0] + "/zig")' 2>/dev/null)} ||
        fail "this target needs zig; run: pip install ziglang"
}

# wrap FILE COMMAND...: makes one program of a command and its first arguments.
wrap() {
    printf '#!/usr/bin/env bash\nexec %s "$@"\n' "$(printf '%q ' "${@:2}")" >"$1.new"
    chmod +x "$1.new"
    if cmp -s "$1.new" "$1"; then rm "$1.new"; else mv "$1.new" "$1"; fi
}

glibc_toolchain() {
    find_zig
    # Without -O2, zig would first build a sanitizer's runtime for each of CMake's probes.
    wrap "$tools/cc" "$ZIG" cc -O2 -target "${processor/i686/x86}-linux-gnu.2.17"
    options+=(-DCMAKE_SYSTEM_NAME=Linux "-DCMAKE_C_COMPILER=$tools/cc" "-DCMAKE_AR=$LLVM/llvm-ar"
        "-DCMAKE_LINKER=$LLVM/ld.lld" "-DCMAKE_OBJCOPY=$LLVM/llvm-objcopy" "-DCMAKE_STRIP=$LLVM/llvm-strip"
        "-DCMAKE_C_FLAGS=-fstack-protector-strong -D_FORTIFY_SOURCE=2")
}

# The command has musl inside it. musl-gcc does not know -static-pie, so this names that option's parts.
musl_toolchain() {
    local static_pie='-nostartfiles -Wl,-static,-pie,--no-dynamic-linker -l:rcrt1.o -l:crti.o -l:crtn.o -static-libgcc'
    options+=(-DCMAKE_SYSTEM_NAME=Linux -DCMAKE_C_COMPILER=musl-gcc -DCMAKE_C_FLAGS=-fstack-protector-strong
        "-DCMAKE_EXE_LINKER_FLAGS=$static_pie")
}

apple_toolchain() {
    find_zig
    local libc
    libc=$("$ZIG" env | sed -n 's/.*lib_dir"\{0,1\} *[=:] *"\(.*\)".*/\1/p')/libc
    libc=$(realpath "$libc")
    mkdir -p "$tools/sdk/usr/lib"
    ln -sfn "$libc/include/any-darwin-any" "$tools/sdk/usr/include"
    # LLVM 19 does not know the newest processor in this list of the system's exports.
    sed 's/arm64e\.x1-/arm64-/g' "$libc/darwin/libSystem.tbd" >"$tools/sdk/usr/lib/libSystem.tbd"
    wrap "$tools/cc" "$LLVM/clang" "--target=$target" -isysroot "$tools/sdk" -fuse-ld=lld -Qunused-arguments
    options+=(-DCMAKE_SYSTEM_NAME=Darwin "-DCMAKE_C_COMPILER=$tools/cc" "-DCMAKE_OSX_SYSROOT=$tools/sdk"
        -DCMAKE_OSX_DEPLOYMENT_TARGET=11.0 "-DCMAKE_OSX_ARCHITECTURES=${processor/aarch64/arm64}"
        "-DCMAKE_AR=$LLVM/llvm-ar" "-DCMAKE_RANLIB=$LLVM/llvm-ranlib" "-DCMAKE_"{EXE,SHARED}"_LINKER_FLAGS=-Wl,-x"
        "-DCMAKE_INSTALL_NAME_TOOL=$LLVM/llvm-install-name-tool")
}

# The import libraries come from the lists in msvc/. With no C runtime to start it, the command is left out.
msvc_toolchain() {
    local name machine=${processor/x86_64/i386:x86-64}
    for name in kernel32 msvcrt ntdll; do
        "$LLVM/llvm-dlltool" -m "${machine/aarch64/arm64}" -d "$packaging/msvc/$name.def" -l "$tools/$name.lib"
    done
    "$LLVM/clang" "--target=$target" -c "$packaging/msvc/fltused.c" -o "$tools/fltused.obj"
    ln -sf "$LLVM/clang" "$tools/clang-cl"
    options+=(-DCMAKE_SYSTEM_NAME=Windows "-DCMAKE_C_COMPILER=$tools/clang-cl" "-DCMAKE_C_COMPILER_TARGET=$target"
        "-DCMAKE_LINKER=$LLVM/lld-link" "-DCMAKE_AR=$LLVM/llvm-lib" "-DCMAKE_RC_COMPILER=$LLVM/llvm-rc"
        -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DFILEURI_COMMAND=OFF
        "-DCMAKE_C_STANDARD_LIBRARIES=kernel32.lib msvcrt.lib ntdll.lib fltused.obj"
        "-DCMAKE_SHARED_LINKER_FLAGS=/NODEFAULTLIB /NOENTRY /MANIFEST:NO \"/LIBPATH:$tools\"")
}

# choose_toolchain TARGET FOLDER: puts tools in the folder, and CMake's options for them in `options`.
choose_toolchain() {
    local target=$1 tools=$2 processor=${1%%-*}
    mkdir -p "$tools"
    options=("-DCMAKE_SYSTEM_PROCESSOR=$processor" -DCMAKE_BUILD_TYPE=Release)
    case $target in
    x86_64-unknown-linux-gnu | i686-unknown-linux-gnu | aarch64-unknown-linux-gnu) glibc_toolchain ;;
    x86_64-unknown-linux-musl) musl_toolchain ;;
    x86_64-pc-windows-gnu) options+=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc) ;;
    x86_64-pc-windows-msvc | aarch64-pc-windows-msvc) msvc_toolchain ;;
    x86_64-apple-darwin | aarch64-apple-darwin) apple_toolchain ;;
    wasm32-unknown-unknown)
        options+=(-DCMAKE_SYSTEM_NAME=Generic "-DCMAKE_C_COMPILER=$LLVM/clang" "-DCMAKE_C_COMPILER_TARGET=$target"
            -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DFILEURI_COMMAND=OFF)
        ;;
    *) fail "$target is not a released target; try --help" ;;
    esac
}

# choose_rust TARGET: sets `rust` to the folder of a cargo and a rustc for the target, and `build_std` to the flag that
# they need. A Rust that has the target's core library is best. Else one that has its source builds it, which is a
# nightly option: so this exports RUSTC_BOOTSTRAP.
# shellcheck disable=SC2034 # The caller uses both.
choose_rust() {
    local rustc
    build_std=""
    for rustc in $(type -aP rustc); do
        rust=$(dirname "$rustc")
        ! compgen -G "$("$rustc" --print target-libdir --target "$1")/libcore-*" >/dev/null || return 0
    done
    for rustc in $(type -aP rustc); do
        rust=$(dirname "$rustc")
        [ -d "$("$rustc" --print sysroot)/lib/rustlib/src/rust/library" ] || continue
        build_std=-Zbuild-std=core,alloc
        export RUSTC_BOOTSTRAP=1
        return 0
    done
    fail "no Rust here can build for $1; run: rustup target add $1"
}
