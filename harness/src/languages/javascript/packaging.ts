import { sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import type { Packaging } from "../packaging.js";

interface NpmStyle {
  readonly name: string;
  /** The package's further entry points. */
  readonly subpaths: readonly string[];
  /** A statement that loads the library through `api`, where importing does not. */
  readonly load?: string;
  readonly environment: string;
}

export function npm({ name, subpaths, load, environment }: NpmStyle): Packaging {
  const imports = [
    `import * as api from "${name}";`,
    subpaths.map((subpath, at) => `import * as entry${at} from "${name}/${subpath}";`),
  ];
  return {
    tool: "npm",
    probe: "command -v npm",
    files: {
      ...projectFiles("consumers/packages/npm"),
      "package.json": `${JSON.stringify({ name: "app", private: true }, undefined, 2)}\n`,
      "main.mts": sourceText([imports, load]),
    },
    install: [
      'export npm_config_cache="$PWD/build/npm" npm_config_offline=true npm_config_update_notifier=false',
      "(cd package && npm pack --loglevel error --pack-destination ../build)",
      'node app/dependencies.mjs package/package.json "$NODE_TOOLS" > build/dependencies',
      "cd app",
      // The dependencies are links to folders that are built already, and read-only.
      "tr '\\n' '\\0' < ../build/dependencies |",
      "  xargs -0 npm install --no-audit --no-fund --ignore-scripts --install-links=false ../build/*.tgz",
    ],
    // Through TypeScript, so that the declarations must have been packed too.
    use: [
      environment,
      "unset NODE_PATH",
      "tsc --strict --skipLibCheck --verbatimModuleSyntax --typeRoots none --module nodenext --lib es2022 app/main.mts",
      "node app/main.mjs",
    ],
    offline: /ENOTCACHED/,
  };
}
