#!/bin/sh
# Debian ships no standard library for Windows. Built once into the sysroot, it serves a plain `cargo build --target`.
set -eu
target=x86_64-pc-windows-gnu
scratch=$(mktemp -d)
export CARGO_HOME="$scratch/home" RUSTC_BOOTSTRAP=1
cargo new --quiet --lib --vcs none "$scratch/empty"
cd "$scratch/empty"
# Link-time optimisation of a crate needs the bitcode of the libraries below it.
RUSTFLAGS=-Cembed-bitcode=yes cargo build --release --target "$target" -Zbuild-std=std,panic_unwind,panic_abort

libraries="$(rustc --print sysroot)/lib/rustlib/$target/lib"
mkdir -p "$libraries"
find "target/$target" \( -name 'lib*-*.rlib' -o -name 'lib*-*.rmeta' \) ! -name 'libempty*' -exec cp {} "$libraries" \;

unset RUSTC_BOOTSTRAP
echo 'fn main() { println!("ok") }' >hello.rs
rustc --target "$target" hello.rs
cd /
rm -rf "$scratch"
