# shellcheck shell=bash
# Makes the release archives, and uses each as it is unpacked. TARGETS may name some.
. .ci/common.sh

# shellcheck disable=SC2086 # Several words.
PATH=$PATH:$python_tools ZIG=$("$python_tools/python" -c 'import ziglang; print(ziglang.__path__[0])')/zig \
    BUILD_DIR=$cache/archives packaging/release.sh "$work/archives" ${TARGETS:-}
(cd "$work/archives" && sha256sum --check --quiet SHA256SUMS)
tables=(tests/cases/*.tsv)
functions=$(grep -v ^typedef tests/abi/baseline.txt | grep -o 'fileuri_[a-z0-9_]* (' | tr -d ' (' | sort)

# run_c_tests EXTRA_TEST...: needs `compile SOURCE shared|static`, which makes $program, and `run`.
run_c_tests() {
    local source
    for source in examples-c/{vms_style,documents}.c tests/c/abi.c "$@"; do
        compile "$source" shared
        quietly "${run[@]}" "$program"
    done
    compile tests/c/abi.c static
    quietly "${run[@]}" "$program"
    compile tests/c/tables.c shared
    "${run[@]}" "$program" "${tables[@]}"
}

# linux COMPILER [LOADER...]
linux() {
    local compiler=$1 program=$work/program run=("${@:2}")
    compile() {
        local library=$prefix/lib/libfileuri.so
        [ "$2" = shared ] || library=$prefix/lib/libfileuri.a
        "$compiler" "${strict[@]}" -O1 -pthread -I"$prefix/include" "$1" "$library" -Wl,-rpath,"$prefix/lib" -o "$program"
    }
    run_c_tests tests/c/threads.c
    converts "${run[@]}" "$prefix/bin/fileuri" to-uri '/tmp/a b.txt'
    [ "$(readelf -d "$prefix/lib/libfileuri.so" | grep NEEDED | grep -vc '\[libc\.so')" = 0 ] || fail "it needs more than libc"
    local newest
    newest=$({ echo GLIBC_2.17; readelf -V "$prefix"/{lib/libfileuri.so,bin/fileuri}; } | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -1)
    [ "$newest" = GLIBC_2.17 ] || fail "it needs $newest"
}

check_dll() {
    [ "$("$llvm/llvm-readobj" --coff-exports "$prefix/bin/fileuri.dll" | sed -n 's/^ *Name: //p' | sort)" = "$functions" ] ||
        fail "the DLL's exports are not the header's"
    ! "$llvm/llvm-readobj" --coff-imports "$prefix/bin/fileuri.dll" | grep ' Name: ' | grep -viE '(kernel32|msvcrt|ntdll)\.dll' ||
        fail "the DLL needs more than the system"
}

# Windows's links, as Wine shows those of its host.
prepare_wine() {
    [ -z "${WINEPREFIX:-}" ] || return 0
    start_wine
    mkdir "$WINEPREFIX/drive_c/target"
    ln -s ../drive_c/target "$WINEPREFIX/dosdevices/s:"
    ln -s target "$WINEPREFIX/drive_c/linked"
    ln -s loop "$WINEPREFIX/drive_c/loop"
    export FILEURI_HAS_LINKS=1
}

mingw() {
    local program=$prefix/bin/program.exe run=(wine)
    compile() {
        local compiler=x86_64-w64-mingw32-gcc library=$prefix/lib/libfileuri.dll.a
        [[ $1 != *.cpp ]] || compiler=x86_64-w64-mingw32-g++
        [ "$2" = shared ] || library=$prefix/lib/libfileuri.a
        $compiler "${strict[@]}" -O1 -static -I"$prefix/include" "$1" "$library" -o "$program"
    }
    prepare_wine
    run_c_tests tests/c/windows.c tests/cpp/{wrapper,editor}.cpp
    compile tests/c/windows_files.c shared
    wine "$program"
    [ "$(wine "$prefix/bin/fileuri.exe" to-uri 'C:\資料 é')" = file:///C:/%E8%B3%87%E6%96%99%20%C3%A9 ]
}

# Wine's headers and import libraries stand in for Microsoft's SDK.
clang_cl() {
    local headers=/usr/include/wine/wine
    "$llvm/clang" --driver-mode=cl "--target=$target" /nologo /W4 /WX /O1 /GS- /Zl -fuse-ld=lld -I"$prefix/include" \
        -imsvc $headers/msvcrt -imsvc $headers/windows -D_UCRT "$@"
}

msvc() {
    local program=$prefix/bin/program.exe run=(wine) system=/usr/lib/x86_64-linux-gnu/wine/x86_64-windows
    compile() {
        local library=("$prefix/lib/fileuri.lib")
        [ "$2" = static ] || library=(-DFILEURI_SHARED "$prefix/lib/fileuri.dll.lib")
        clang_cl "$1" packaging/msvc/fltused.c "${library[@]}" -o "$program" /link /SUBSYSTEM:CONSOLE /ENTRY:mainCRTStartup \
            $system/lib{ucrtbase,kernel32,ntdll,winecrt0}.a
    }
    prepare_wine
    run_c_tests tests/c/windows.c
}

# There is no C runtime for ARM64 here, so the consumer is a DLL that calls nothing else.
link_for_arm64_windows() {
    local library tools=$cache/archives/$target/tools
    for library in fileuri.lib fileuri.dll.lib; do
        clang_cl /LD tests/consumer/plugin.c "$prefix/lib/$library" -o "$work/plugin.dll" /link /NOENTRY \
            "$tools"/{kernel32,msvcrt,ntdll}.lib "$tools/fltused.obj"
    done
    [ "$("$llvm/llvm-readobj" --coff-imports "$work/plugin.dll" | grep -c 'Arch: aarch64\|Name: fileuri.dll')" = 2 ]
}

apple() {
    local dylib=$prefix/lib/libfileuri.dylib library
    for library in "$prefix/lib/libfileuri.a" "$dylib"; do
        "$cache/archives/$target/tools/cc" -mmacosx-version-min=11.0 "${strict[@]}" -I"$prefix/include" tests/c/abi.c \
            "$library" -o "$work/program"
    done
    [ "$("$llvm/llvm-nm" --extern-only --defined-only --just-symbol-name "$dylib" | sed 's/^_//' | sort)" = "$functions" ] ||
        fail "the library's exports are not the header's"
    for library in "$dylib" "$work/program"; do
        [ "$("$llvm/llvm-otool" -L "$library" | awk 'NR > 1 { print $1 }' | sort | xargs)" = \
            "/usr/lib/libSystem.B.dylib @rpath/libfileuri.1.dylib" ] || fail "$library has the wrong imports or install name"
    done
    ! "$llvm/llvm-nm" --undefined-only "$dylib" | grep -i 'abort\|unwind' || fail "it can abort or unwind"
}

for archive in "$work"/archives/fileuri-*; do
    (cd "$work" && cmake -E tar xf "$archive")
    target=$(basename "${archive%.zip}" .tar.gz)
    prefix=$work/$target
    target=${target#"fileuri-$version-"}
    echo "--- $target"
    for file in include/fileuri.{h,hpp} lib/cmake/fileuri/fileuriConfig.cmake share/doc/fileuri/LICENSE-{MIT,APACHE}; do
        [ -f "$prefix/$file" ] || fail "no $file"
    done
    [[ $target != *-windows-* ]] || check_dll
    case $target in
    x86_64-*-linux-gnu)
        linux cc
        cp -r tests/consumer examples-c/minimal.c "$work" && mv "$work/minimal.c" "$work/consumer"
        quietly cmake -S "$work/consumer" -B "$work/build" -DCMAKE_PREFIX_PATH="$prefix"
        quietly cmake --build "$work/build" --parallel 2
        converts "$work/build/cpp_shared"
        ;;
    x86_64-*-musl) linux musl-gcc ;;
    i686-*) linux i686-linux-gnu-gcc /usr/i686-linux-gnu/lib/ld-linux.so.2 --library-path /usr/i686-linux-gnu/lib ;;
    aarch64-*-linux-gnu) linux aarch64-linux-gnu-gcc qemu-aarch64 -L /usr/aarch64-linux-gnu ;;
    *-windows-gnu) mingw ;;
    x86_64-*-msvc) msvc ;;
    aarch64-*-msvc) link_for_arm64_windows ;;
    *-apple-*) apple ;;
    wasm32-*) node tests/wasm.mjs "$prefix/lib/fileuri.wasm" "${tables[@]}" ;;
    *) fail "no check for $target" ;;
    esac
done

# A universal build joins the two Apple libraries that were just built.
[ -z "${TARGETS:-}" ] || exit 0
tools=$cache/archives/x86_64-apple-darwin/tools
ln -sf "$llvm/llvm-lipo" "$tools/lipo"
export PATH=$PATH:$tools RUSTC_BOOTSTRAP=1
quietly cmake -S . -B "$work/universal" -DCMAKE_SYSTEM_NAME=Darwin '-DCMAKE_OSX_ARCHITECTURES=x86_64;arm64' \
    -DCMAKE_C_COMPILER="$tools/cc" -DCMAKE_OSX_SYSROOT="$tools/sdk" -DCMAKE_OSX_DEPLOYMENT_TARGET=11.0 \
    -DCMAKE_AR="$llvm/llvm-ar" -DCMAKE_RANLIB="$llvm/llvm-ranlib" -DCMAKE_INSTALL_NAME_TOOL="$llvm/llvm-install-name-tool" \
    -DFILEURI_TESTS=OFF -DFILEURI_CARGO=/usr/bin/cargo -DFILEURI_RUSTC=/usr/bin/rustc \
    -DFILEURI_CARGO_FLAGS=-Zbuild-std=core,alloc -DFILEURI_CARGO_DIR="$(realpath "$cache/archives")/cargo-from-source"
quietly cmake --build "$work/universal"
"$llvm/llvm-lipo" "$work/universal/lib/libfileuri.dylib" -verify_arch x86_64 arm64
echo "a universal build has both processors"
