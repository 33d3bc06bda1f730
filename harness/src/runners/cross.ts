import { type PlatformName, platforms } from "../model/platform.js";

/** Shell lines with which a consumer's scripts compile for another platform, and start its programs. */
export function crossSettings(platform: PlatformName): string {
  const { gnu, qemu, loader } = platforms[platform];
  return [
    `export CC=${gnu}-gcc CXX=${gnu}-g++ BINDCHECK_PYTHON="$(command -v ${pythonOf(platform)} || true)"`,
    `export BINDCHECK_WRAPPER="$(${loader} --version >/dev/null 2>&1 || echo ${qemu})"`,
  ].join("\n");
}

/** The name on `PATH` of a Python that was built for the platform. */
export function pythonOf(platform: PlatformName): string {
  return `python3-${platform}`;
}
