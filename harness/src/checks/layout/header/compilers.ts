import { type PlatformName, platforms } from "../../../model/platform.js";
import type { ToolchainName } from "../../../runners/runner.js";
import type { Compiler } from "../../../subjects/layout-promises.js";
import type { Lane } from "../../../subjects/subject.js";

/** What a header is compiled for, where that is not the machine's own Linux. */
export type HeaderTarget = PlatformName | "windows";

export function headerTarget({ platform, consumer }: Lane): HeaderTarget | undefined {
  return consumer.artifact === "windows" ? "windows" : platform;
}

export function compilerFor(driver: Compiler, target?: HeaderTarget): { command: string; toolchain: ToolchainName } {
  if (target === undefined) return { command: driver, toolchain: "c" };
  const gnu = target === "windows" ? "x86_64-w64-mingw32" : platforms[target].gnu;
  return { command: driver.startsWith("clang") ? `${driver} --target=${gnu}` : `${gnu}-${driver}`, toolchain: target };
}
