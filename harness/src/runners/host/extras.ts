import { delimiter, join } from "node:path";
import { digest } from "../../support/digest.js";
import { projectFiles, projectPath } from "../../support/project-files.js";
import { quote } from "../../support/shell.js";
import type { ToolchainName } from "../runner.js";

/** What an image has beyond its compiler, and the host therefore downloads, from the image's own list. */
export interface Extras {
  readonly description: string;
  /** Its name in the cache. */
  readonly key: string;
  /** Fills the current folder. */
  readonly script: string;
  variables(dir: string): Record<string, string>;
}

export const extrasArea = "host-tools";

export function extrasOf(toolchain: ToolchainName): Extras | undefined {
  const key = `${toolchain}-${digest(process.platform, process.arch, projectFiles(`docker/${toolchain}`))}`;
  if (toolchain === "node") return { key, ...nodeTools };
  if (toolchain === "jvm") return { key, ...kotlin };
  return undefined;
}

const nodeTools: Omit<Extras, "key"> = {
  description: "koffi, TypeScript and cmake-js",
  script: `cp ${quote(projectPath("docker/node/package.json"))} . && npm install --ignore-scripts --no-audit --no-fund`,
  variables(dir) {
    const modules = join(dir, "node_modules");
    return {
      NODE_PATH: modules,
      NODE_TOOLS: modules,
      PATH: [process.env["PATH"], join(modules, ".bin")].join(delimiter),
    };
  },
};

const kotlin: Omit<Extras, "key"> = {
  description: "the Kotlin compiler and JNA",
  script: `sh ${quote(projectPath("docker/jvm/fetch-kotlin.sh"))} .`,
  variables: (dir) => ({
    KOTLIN_COMPILER_CP: join(dir, "compiler.jar"),
    KOTLIN_RUNTIME_CP: ["kotlin-stdlib", "kotlinx-coroutines-core-jvm", "jna"]
      .map((name) => join(dir, "lib", `${name}.jar`))
      .join(delimiter),
  }),
};
