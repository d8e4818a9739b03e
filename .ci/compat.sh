# shellcheck shell=bash
# The tests and examples of release 1.0, from git history, on today's library.
. .ci/common.sh

old=$work/old
check_out 2a4585e "$old"
cargo build --quiet --release
lib=$root/target/release
export LD_LIBRARY_PATH=$lib

# A program may be compiled again, or have been compiled with the old headers. Those know only their own version.
for headers in "$root/include" "$old/include"; do
    for source in "$old"/tests/{c/abi.c,c/threads.c,cpp/wrapper.cpp} "$old"/examples-c/*.c; do
        [[ $headers != "$old"/* || $source != */abi.c ]] || continue
        compiler=cc
        [[ $source != *.cpp ]] || compiler=c++
        $compiler "${strict[@]}" -pthread -I"$headers" "$source" -L"$lib" -lfileuri -o "$work/program"
        "$work/program" >"$work/printed"
        expected=$old/tests/c/expected/$(basename "$source" .c).txt
        [ ! -f "$expected" ] || cmp "$work/printed" "$expected"
    done
done
cc "${strict[@]}" -O1 -Iinclude "$old/tests/c/limits.c" -L"$lib" -lfileuri -o "$work/program"
"$work/program"
cc "${strict[@]}" -Iinclude "$old"/examples-c/convert/*.c -L"$lib" -lfileuri -o "$work/program"
converts "$work/program" to-uri '/tmp/a b.txt'
echo "C and C++ pass"

install_python_package
"$work/python/bin/python" -m unittest discover -s "$old/bindings/python/tests"
quietly bindings/lua/tests/run.sh "$old/bindings/lua/tests/clangd.lua"
echo "Python and Lua pass"

mkdir -p "$work/user/tests"
cp Cargo.lock "$work/user"
cat >"$work/user/Cargo.toml" <<END
[package]
name = "user"
edition = "2024"
[features]
default = ["unicode"]
unicode = ["fileuri/unicode", "fileuri/avx512"]
[dependencies]
fileuri = { path = "$root" }
END
# One of its samples of a bad setting is a `map` to another scheme, which is now allowed.
sed 's| map=http://h/\\tC:\\\\||' "$old/tests/api.rs" >"$work/user/tests/api.rs"
quietly cargo test --manifest-path "$work/user/Cargo.toml" --target-dir "$cache/cargo"
echo "Rust passes"

quietly cargo build --release --locked --manifest-path "$old/Cargo.toml" --target-dir "$cache/old"
python3 tests/compat/stored_uris.py "$cache/old/release/libfileuri.so" "$lib/libfileuri.so"
