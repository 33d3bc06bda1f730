import { type Code, sourceText } from "../../support/code.js";
import { type Files, projectFiles } from "../../support/project-files.js";
import type { Installing } from "../installing.js";
import type { Packaging } from "../packaging.js";

interface NpmStyle {
  readonly name: string;
  /** The package's further entry points. */
  readonly subpaths: readonly string[];
  /** A statement that loads the library through `api`, where importing does not. */
  readonly load?: string;
  readonly environment: string;
}

const settings = 'export npm_config_cache="$PWD/build/npm" npm_config_offline=true npm_config_update_notifier=false';

function appFiles(): Files {
  const manifest = `${JSON.stringify({ name: "app", private: true }, undefined, 2)}\n`;
  return { ...projectFiles("consumers/packages/npm"), "package.json": manifest };
}

/** Installs the tarballs in `build/`. The manifest's dependencies are links to folders that are built already. */
function installed(manifest: string): Code {
  return [
    `node app/dependencies.mjs ${manifest} "$NODE_TOOLS" > build/dependencies`,
    "cd app",
    "tr '\\n' '\\0' < ../build/dependencies |",
    "  xargs -0 npm install --no-audit --no-fund --ignore-scripts --install-links=false ../build/*.tgz",
  ];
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
      ...appFiles(),
      "main.mts": sourceText([imports, load]),
    },
    install: [
      settings,
      "(cd package && npm pack --loglevel error --pack-destination ../build)",
      installed("package/package.json"),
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

/** `calls` are expressions on the module `api`. Its tarball may come with others, that hold the library. */
export function tarballs(style: Pick<NpmStyle, "name" | "load"> & { calls: readonly string[] }): Installing {
  const { name, load, calls } = style;
  return {
    tool: "npm",
    probe: "command -v npm",
    files: {
      ...appFiles(),
      "main.mjs": sourceText([
        `import * as api from "${name}";`,
        load,
        `console.log([${calls.join(", ")}].join(" "));`,
      ]),
    },
    install: [
      settings,
      "cp $(find dist -name '*.tgz') build/",
      `tar -xzOf build/${name}-[0-9]*.tgz package/package.json > build/manifest.json`,
      installed("build/manifest.json"),
    ],
    use: ["unset NODE_PATH", "node app/main.mjs"],
    offline: /ENOTCACHED/,
  };
}
