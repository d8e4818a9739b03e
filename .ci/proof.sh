# shellcheck shell=bash
# The C library cannot panic: it links with a panic handler that calls a function that does not exist.
. .ci/common.sh

export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc

prove() {
    local options=(rustc --quiet --release --locked --package fileuri-c --crate-type cdylib --target "$1")
    local flags=(--cfg prove_no_panic -C 'link-arg=-Wl,--no-undefined')
    if [ "$1" = x86_64-unknown-linux-gnu ]; then
        cargo "${options[@]}" --target-dir "$cache/archives/cargo" -- "${flags[@]}"
    else
        cargo_from_source "${options[@]}" -Zbuild-std=core,alloc --target-dir "$cache/archives/cargo-from-source" \
            -- "${flags[@]}"
    fi
}

targets=(x86_64-unknown-linux-gnu aarch64-unknown-linux-gnu x86_64-pc-windows-gnu)
for target in "${targets[@]}"; do
    prove "$target"
    echo "no panic is reachable on $target"
done

# The proof must be able to fail. Another version keeps Cargo from taking this copy for the real crate.
make_repository
cd "$work/repository"
sed -i 's/^version = .*/version = "0.0.0"/' Cargo.toml
sed -i '/^name = "fileuri"$/{n;s/.*/version = "0.0.0"/}' Cargo.lock
sed -i 's/^pub fn uri_name(.*{$/&\n    core::hint::black_box(uri[3]);/' src/operation/uris.rs
for target in "${targets[@]}"; do
    refuses fileuri_can_panic prove "$target"
done
echo "an unchecked index fails it"
