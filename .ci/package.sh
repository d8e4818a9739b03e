# shellcheck shell=bash
# Builds, installs and packs with CMake, and uses the result as other projects would.
. .ci/common.sh

quietly cmake -S . -B "$cache/cmake" -DFILEURI_CARGO_DIR="$cache/cargo"
quietly cmake --build "$cache/cmake" --parallel 2
ctest --test-dir "$cache/cmake" --output-on-failure
quietly cmake --install "$cache/cmake" --prefix "$work/first"
mv "$work/first" "$work/moved"
lib=$work/moved/lib

cp -r tests/consumer "$work/consumer"
snippet c >"$work/consumer/readme.c"
snippet cpp >"$work/consumer/readme.cpp"
cmp "$work/consumer/readme.c" examples-c/minimal.c

needs_shared_library() { [[ $(readelf -d "$1") == *'[libfileuri.so.1]'* ]]; }

# Builds and runs the consumer. The first argument says which library fileuri::fileuri must be.
consume() {
    local build=$work/build-$((++builds)) program kind
    quietly cmake -S "$work/consumer" -B "$build" "${@:2}"
    quietly cmake --build "$build" --parallel 2
    for program in "$build"/{c,cpp}_{fileuri,shared,static}; do
        converts "$program"
        kind=static
        ! needs_shared_library "$program" || kind=shared
        [[ ${program/%_fileuri/_$1} == *_$kind ]]
    done
    echo "a C and a C++ project work with ${2%%=*}"
}
builds=0
consume shared -DCMAKE_PREFIX_PATH="$work/moved" -DBUILD_SHARED_LIBS=ON

export PKG_CONFIG_PATH=$lib/pkgconfig
read -ra shared_flags <<<"$(pkg-config --cflags --libs fileuri)"
read -ra static_flags <<<"$(pkg-config --cflags --libs --static fileuri)"
for command in "cc $work/consumer/readme.c" "c++ -std=c++17 $work/consumer/readme.cpp"; do
    read -ra compile <<<"$command"
    "${compile[@]}" "${strict[@]}" "${shared_flags[@]}" -o "$work/program"
    needs_shared_library "$work/program"
    LD_LIBRARY_PATH=$lib converts "$work/program"
    quietly "${compile[@]}" "${strict[@]}" -static "${static_flags[@]}" -o "$work/program"
    converts "$work/program"
done
echo "a C and a C++ program work with pkg-config, shared and static"

# With link-time optimisation and another compiler, the two standard libraries are sure to differ.
for compiler in rustc /usr/bin/rustc; do
    "$compiler" --edition 2024 --crate-type staticlib -C lto -O tests/consumer/other.rs -o "$work/libother.a"
    for libraries in "$lib/libfileuri.a $work/libother.a" "$work/libother.a $lib/libfileuri.a"; do
        # shellcheck disable=SC2086 # Two words.
        cc "${strict[@]}" -Iinclude tests/consumer/beside_rust.c $libraries -o "$work/program"
        converts "$work/program"
    done
done
echo "the static library links beside another Rust one"

quietly cpack --config "$cache/cmake/CPackConfig.cmake" -B "$work/packages"
mkdir "$work/tarball"
tar -C "$work/tarball" --strip-components 1 -xf "$work"/packages/*.tar.gz
dpkg-deb --extract "$work"/packages/*.deb "$work/deb"
# The packages need no Rust.
mkdir "$work/no-rust"
ln -s /bin/false "$work/no-rust/cargo"
ln -s /bin/false "$work/no-rust/rustc"
PATH=$work/no-rust:$PATH consume static -DCMAKE_PREFIX_PATH="$work/tarball"
PATH=$work/no-rust:$PATH consume static -DCMAKE_PREFIX_PATH="$work/deb/usr"

make_repository
consume static -DFILEURI_GIT="file://$work/repository" -DFILEURI_CARGO_DIR="$cache/cargo"
consume shared -DFILEURI_SOURCE="$work/repository" -DFILEURI_CARGO_DIR="$cache/cargo" -DBUILD_SHARED_LIBS=ON
[ -z "$(git -C "$work/repository" status --porcelain --ignored)" ] || { echo "the build wrote to the source tree"; exit 1; }

python3 tests/abi/check.py "$lib/libfileuri.so"
size=$(stat -L -c %s "$lib/libfileuri.so")
echo 'int main(void) { return 0; }' | cc -x c - -O2 -s -o "$work/empty"
cc examples-c/minimal.c -Iinclude -O2 -s -Wl,--gc-sections "$lib/libfileuri.a" -o "$work/program"
echo "the shared library has $size bytes; a static link adds $(($(stat -c %s "$work/program") - $(stat -c %s "$work/empty")))"
[ "$size" -le 560000 ]

cargo new --quiet --vcs none "$work/user"
snippet rust >"$work/user/src/main.rs"
echo "fileuri = { path = '$root' }" >>"$work/user/Cargo.toml"
cp Cargo.lock "$work/user"
converts cargo run --quiet --manifest-path "$work/user/Cargo.toml" --target-dir "$cache/cargo"
