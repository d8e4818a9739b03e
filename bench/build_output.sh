#!/bin/sh
# Prints at least 10 MB of what real compilers say, with colour and without. They are asked to warn of all that they can
# in the standard library's headers.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
cd "$root"
warnings='-Wall -Wextra -Wsystem-headers -Weffc++ -Wpadded -Wold-style-cast -Wconversion -Wsign-conversion -Wshadow
    -Wuseless-cast -Wzero-as-null-pointer-constant -Wredundant-decls -Wctor-dtor-privacy -Wundef -Wtemplates'
for colour in never always; do
    for source in tests/cpp/wrapper.cpp tests/cpp/editor.cpp bench/measure.cpp bench/tasks.cpp; do
        # shellcheck disable=SC2086 # These are several words.
        g++ -std=c++20 -fsyntax-only -v -H -Iinclude -fdiagnostics-color=$colour $warnings "$source" 2>&1
    done
done
