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

/** Shell words for one of gcc's or clang's drivers, as it compiles for a platform or for the machine's own. */
export function compilerFor(driver: string, platform: PlatformName | undefined): string {
  if (platform === undefined) return driver;
  const { gnu } = platforms[platform];
  return driver.startsWith("clang") ? `${driver} --target=${gnu}` : `${gnu}-${driver}`;
}
