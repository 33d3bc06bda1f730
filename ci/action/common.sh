# shellcheck shell=bash
# What the Action's steps share. It changes nothing for the steps of the caller.

refuse() {
  echo "error: $1" >&2
  exit 2
}

is_recent() {
  "$1" -e 'const [a, b] = process.versions.node.split("."); process.exit(1000 * a + +b >= 20019 ? 0 : 1)' 2>/dev/null
}

# The caller's Node, or else one from the runner's tool cache.
node=""
for each in "$(command -v node || true)" "${RUNNER_TOOL_CACHE:-/nonexistent}"/node/*/*/bin/node; do
  if [ -z "$node" ] && is_recent "$each"; then node=$each; fi
done
[ -n "$node" ] || refuse "bindcheck needs Node 20.19 or later. Add actions/setup-node before this step."

# A hosted runner has both engines. Only Docker can limit a container there, and sees what `docker pull` fetched.
if [ -z "${BINDCHECK_ENGINE:-}" ] && docker info >/dev/null 2>&1; then export BINDCHECK_ENGINE=docker; fi

bindcheck() {
  PATH="$(dirname "$node"):$PATH" "$node" "$(dirname "${BASH_SOURCE[0]}")/../start.mjs" "$@"
}
