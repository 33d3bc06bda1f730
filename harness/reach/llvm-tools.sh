# Unpacks llvm-profdata and llvm-cov into ./bin. They must be of rustc's own LLVM, whose library the image has.
set -eu
llvm=$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' 'Release: trixie' | head -n 1)
mkdir -p apt/lists/partial bin
printf 'deb %s %s main\n' "$mirror" trixie "$mirror" trixie-backports >apt/sources.list

apt_get() {
  if [ -n "${SSL_CERT_FILE:-}" ]; then set -- -o "Acquire::https::CAInfo=$SSL_CERT_FILE" "$@"; fi
  apt-get -q -o "Dir::State::lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt" -o Dir::Etc::SourceParts=/nonexistent \
    -o "Dir::Etc::SourceList=$PWD/apt/sources.list" -o APT::Sandbox::User="$(id -un)" "$@"
}

apt_get update
apt_get download "llvm-$llvm"
dpkg -x llvm-*.deb apt/package
mv "apt/package/usr/lib/llvm-$llvm/bin/llvm-profdata" "apt/package/usr/lib/llvm-$llvm/bin/llvm-cov" bin
rm -rf apt llvm-*.deb
bin/llvm-cov --version
