# shellcheck shell=bash disable=SC2034 # The steps use these variables.
# What the steps share. They start in the project's root.
set -euo pipefail
root=$PWD
unset CARGO_TARGET_DIR
# Builds and tools that later steps reuse.
cache=$root/target/ci
# A folder outside the checkout, for this step alone.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$cache"
export PATH=$cache/tools/bin:$PATH
strict=(-Wall -Wextra -Werror)

# Runs a command, and shows its output only if it fails.
quietly() {
    "$@" >"$work/output.log" 2>&1 || { cat "$work/output.log"; echo "failed: $*"; return 1; }
}

# Runs a program that converts the README's path.
converts() {
    local output
    output=$("$@")
    [ "$output" = file:///tmp/a%20b.txt ] || { echo "$* printed: $output"; return 1; }
}

# Prints the README's code blocks in one language.
snippet() {
    awk -v fence='```'"$1" '/^```/ { inside = $0 == fence; next } inside' "$root/README.md"
}

# Makes a repository of the files as they are now, at $work/repository.
make_repository() {
    quietly git init --initial-branch=main "$work/repository"
    git ls-files -z --cached --others --exclude-standard | tar --null -T - -cf - | tar -C "$work/repository" -xf -
    git -C "$work/repository" add --all
    git -C "$work/repository" -c user.name=CI -c user.email=ci@example.invalid commit --quiet --message=Snapshot
}
