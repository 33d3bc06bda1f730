#!/usr/bin/env bash
# Runs the main job under a real Docker Engine, as an ordinary user. Start it as root on Debian, after `npm start -- setup`.
# The engine is unpacked, not installed, and has a socket and a data root of its own, so the machine's stay as they are.
# With arguments, it runs that command as root with the engine up, in place of the job.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
home=${BINDCHECK_DOCKER_HOME:-/var/lib/bindcheck-docker}
mkdir -p "$home"
chmod 755 "$home"

if [ ! -e "$home/engine" ]; then
  rm -rf "$home/unpacking" && mkdir -p "$home/unpacking/root"
  apt-get -q update
  # Debian 13 has the client in a package of its own.
  mapfile -t client < <(apt-cache pkgnames docker-cli | grep -x docker-cli)
  (cd "$home/unpacking" && apt-get -q download docker.io containerd tini "${client[@]}")
  for package in "$home"/unpacking/*.deb; do dpkg -x "$package" "$home/unpacking/root"; done
  mv "$home/unpacking/root" "$home/engine" && rm -r "$home/unpacking"
fi

run=$(mktemp -d)
chmod 755 "$run"
export PATH="$PATH:/usr/sbin:$home/engine/usr/bin:$home/engine/usr/sbin"
export DOCKER_HOST="unix://$run/docker.sock" BINDCHECK_ENGINE=docker
files=$(ulimit -Hn)
if [ "$files" = unlimited ] || [ "$files" -gt 20000 ]; then files=20000; fi
echo '{}' >"$run/daemon.json"
# bindcheck's containers have the host's network or none, so the daemon need not touch the firewall.
"$home/engine/usr/sbin/dockerd" --config-file="$run/daemon.json" --host="$DOCKER_HOST" --group=nogroup \
  --data-root="$home/data" --exec-root="$run/exec" --pidfile="$run/pid" --default-ulimit="nofile=$files:$files" \
  --iptables=false --ip6tables=false --ip-forward=false --ip-masq=false --bridge=none >"$run/log" 2>&1 &
daemon=$!
finish() {
  kill "$daemon" 2>/dev/null && wait "$daemon" || true
  grep -o " $run/[^ ]*" /proc/mounts | xargs -r umount || true
  rm -rf "$run"
}
trap finish EXIT
for ((tries = 0; ; tries++)); do
  docker info >/dev/null 2>&1 && break
  if [ "$tries" = 120 ] || ! kill -0 "$daemon" 2>/dev/null; then
    tail -n 20 "$run/log"
    exit 1
  fi
  sleep 0.5
done
if [ $# -gt 0 ]; then
  "$@"
  exit
fi

# Making the base image from Debian's mirror takes root.
BINDCHECK_CACHE="$run/cache" node "$project/dist/cli/main.js" setup --yes --lang python

# The user may be unable to reach this checkout, or this Node.
mkdir "$run/bindcheck"
tar -C "$project" --exclude=.git -cf - . | tar -C "$run/bindcheck" -xf -
cp -L "$(command -v node)" "$run/node"
chmod -R a+rX "$run/bindcheck" "$run/node"
install -d -o nobody -g nogroup "$home/user"
cd "$home/user"
as_user() {
  setpriv --reuid=nobody --regid=nogroup --clear-groups \
    env -u XDG_CACHE_HOME -u XDG_RUNTIME_DIR -u BINDCHECK_CACHE -u DOCKER_CONFIG -u TMPDIR HOME="$home/user" \
    "$run/node" "$run/bindcheck/dist/cli/main.js" "$@"
}
as_user doctor | grep -A 2 '^Engine'
as_user run --lang python --signatures 8
