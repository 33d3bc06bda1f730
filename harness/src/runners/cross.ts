import { type PlatformName, platforms } from "../model/platform.js";

/** Bindings may ask the kernel for the processor, and a 64-bit one would give a 32-bit program its own name. */
function asMachine(platform: PlatformName): string {
  return `setarch ${platform === "armv7" ? "armv7l" : platform}`;
}

/** A command that succeeds where the machine needs no emulator for the platform. */
export function runsNatively(platform: PlatformName): string {
  return `${asMachine(platform)} ${platforms[platform].loader} --version 2>/dev/null`;
}

/** Shell lines with which a consumer's scripts compile for another platform, and start its programs. */
export function crossSettings(platform: PlatformName): string {
  const { gnu, qemu } = platforms[platform];
  return [
    `export CC=${gnu}-gcc CXX=${gnu}-g++ BINDCHECK_PYTHON="$(command -v ${pythonOf(platform)} || true)"`,
    `export BINDCHECK_WRAPPER="$(${runsNatively(platform)} >/dev/null && echo ${asMachine(platform)} || echo ${qemu})"`,
    "# setarch cannot load the other platform's heap watcher, and would say so in every failure's output.",
    "case $BINDCHECK_WRAPPER in setarch*)",
    '  export BINDCHECK_PRELOAD="${HEAP_WATCH:-}" HEAP_WATCH=',
    "  BINDCHECK_WRAPPER=$BINDCHECK_WRAPPER' env -SLD_PRELOAD=${BINDCHECK_PRELOAD}'",
    "esac",
  ].join("\n");
}

/** The name on `PATH` of a Python that was built for the platform. */
export function pythonOf(platform: PlatformName): string {
  return `python3-${platform}`;
}
