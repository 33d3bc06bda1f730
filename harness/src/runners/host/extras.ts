import { digest } from "../../support/digest.js";
import { type Files, projectFiles } from "../../support/project-files.js";
import type { ToolchainName } from "../runner.js";

/** What an image has beyond its compiler, and the host therefore downloads, from the image's own list. */
export interface Extras {
  readonly description: string;
  /** Its name in the cache. */
  readonly key: string;
  readonly files: Files;
  /** Fills the current folder, which holds `files`. */
  readonly script: string;
  /** `path` is the present `PATH`. Where the first of these is set already, the tools are there. */
  variables(dir: string, path: string): Record<string, string>;
}

export const extrasArea = "host-tools";

export function extrasOf(toolchain: ToolchainName): Extras | undefined {
  if (toolchain === "jvm25") return extrasOf("jvm");
  const tools = toolchain === "node" ? nodeTools : toolchain === "jvm" ? kotlin : undefined;
  if (tools === undefined) return undefined;
  const all = projectFiles(`docker/${toolchain}`);
  const files = Object.fromEntries(Object.entries(all).filter(([path]) => !/^(Docker|Container)file$/.test(path)));
  return { key: `${toolchain}-${digest(process.platform, process.arch, all)}`, files, ...tools };
}

const nodeTools: Omit<Extras, "key" | "files"> = {
  description: "koffi, TypeScript and cmake-js",
  script: "npm install --ignore-scripts --no-audit --no-fund",
  variables(dir, path) {
    const modules = `${dir}/node_modules`;
    return { NODE_TOOLS: modules, NODE_PATH: modules, PATH: `${path}:${modules}/.bin` };
  },
};

const kotlin: Omit<Extras, "key" | "files"> = {
  description: "the Kotlin compiler and JNA",
  script: "sh fetch-kotlin.sh .",
  variables: (dir) => ({
    KOTLIN_COMPILER_CP: `${dir}/compiler.jar`,
    KOTLIN_RUNTIME_CP: ["kotlin-stdlib", "kotlinx-coroutines-core-jvm", "jna"]
      .map((name) => `${dir}/lib/${name}.jar`)
      .join(":"),
  }),
};
