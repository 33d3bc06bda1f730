#!/bin/sh
# Validates the Action and the examples. It needs actionlint, shellcheck and kubernetes-validate on PATH.
set -eu
ci=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# actionlint checks an action's inputs only when the action is in the workflow's own repository.
mkdir -p "$work/.github/workflows" "$work/.git"
cp -R "$ci/action" "$work/action"
for name in gate gate-sharded nightly; do
  sed 's|OWNER/bindcheck/ci/action@main|./action|' "$ci/examples/$name.yml" >"$work/.github/workflows/$name.yml"
done
(cd "$work" && actionlint)
shellcheck -x "$ci"/action/*.sh "$ci"/*.sh
kubernetes-validate --strict "$ci/examples/hunt-job.yml"
