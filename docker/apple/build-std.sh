#!/bin/sh
# usage: build-std.sh TARGET...
# Builds Rust's standard library into the sysroot. A static library is never linked, so it needs no SDK of Apple's.
set -eu
scratch=$(mktemp -d)
export CARGO_HOME="$scratch/home" RUSTC_BOOTSTRAP=1
cargo new --quiet --lib --vcs none "$scratch/empty"
cd "$scratch/empty"
for target; do
  # The code is never run.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 cargo build --release --target "$target" -Zbuild-std=std,panic_unwind,panic_abort
  libraries="$(rustc --print sysroot)/lib/rustlib/$target/lib"
  mkdir -p "$libraries"
  find "target/$target" \( -name 'lib*-*.rlib' -o -name 'lib*-*.rmeta' \) ! -name 'libempty*' -exec cp {} "$libraries" \;
done
cd /
rm -rf "$scratch"
