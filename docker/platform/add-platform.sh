#!/bin/sh
# usage: add-platform.sh PLATFORM
# Installs the compilers, the libraries, the Python and the emulator of another platform, all from Debian.
set -eu
case $1 in
  x86_64) arch=amd64 gnu=x86-64-linux-gnu qemu=x86_64 target=x86_64-unknown-linux-gnu ;;
  aarch64) arch=arm64 gnu=aarch64-linux-gnu qemu=aarch64 target=aarch64-unknown-linux-gnu ;;
  armv7) arch=armhf gnu=arm-linux-gnueabihf qemu=arm target=armv7-unknown-linux-gnueabihf ;;
  i686) arch=i386 gnu=i686-linux-gnu qemu=i386 target=i686-unknown-linux-gnu ;;
esac
dpkg --add-architecture "$arch"

# The machine's own Python compiles the standard library, which both share, to byte code.
apt-add "g++-$gnu" qemu-user python3 "libstdc++6:$arch" "libpython3.13-stdlib:$arch" "libexpat1:$arch" "zlib1g:$arch"
find /usr/bin -name 'qemu-*' ! -name "qemu-$qemu" -delete

scratch=$(mktemp -d)
cd "$scratch"
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' 'Release: trixie' | head -n 1)
echo "deb $mirror trixie-backports main" >/etc/apt/sources.list.d/backports.list
if [ -s /run/secrets/ca ]; then echo 'Acquire::https::CAInfo "/run/secrets/ca";' >/etc/apt/apt.conf.d/ca; fi
apt-get -q -o Acquire::Retries=3 -o Acquire::Languages=none update

# These two are only unpacked: the Python conflicts with the machine's, and Rust's library would bring a second LLVM.
unpack() { apt-get -q -o Acquire::Retries=3 download "$1" && dpkg -x ./*.deb unpacked && rm ./*.deb; }

unpack "python3.13-minimal:$arch"
cp unpacked/usr/bin/python3.13 "/usr/bin/python3-$1"

libraries="$(rustc --print sysroot)/lib/rustlib/$target/lib"
mkdir -p "$libraries"
if unpack "libstd-rust-dev:$arch=$(dpkg-query --show --showformat '${Version}' rustc)"; then
  find "unpacked/usr/lib/rustlib/$target/lib" -maxdepth 1 -type f -exec cp {} "$libraries" \;
else
  # It must be of rustc's very version, which a mirror may have dropped, or not have for this platform.
  export CARGO_HOME="$scratch/home" RUSTC_BOOTSTRAP=1
  cargo new --quiet --lib --vcs none empty
  (cd empty && with-ca cargo build --release --target "$target" -Zbuild-std=std,panic_unwind,panic_abort)
  find "empty/target/$target" \( -name 'lib*-*.rlib' -o -name 'lib*-*.rmeta' \) ! -name 'libempty*' -exec cp {} "$libraries" \;
fi
echo 'fn main() {}' | rustc --target "$target" -C "linker=$(echo "$gnu" | sed s/x86-64/x86_64/)-gcc" -o linked -

cd /
rm -rf "$scratch" /var/lib/apt/lists/* /etc/apt/sources.list.d/backports.list /etc/apt/apt.conf.d/ca
