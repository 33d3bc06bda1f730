import { join } from "node:path";
import { quote } from "../../support/shell.js";
import type { RuntimePackage, Source } from "../subject.js";

const name = "@boltffi/runtime";
const variable = "BINDCHECK_BOLTFFI_RUNTIME";
const folder = `node_modules/${name}`;

/** Without the retries, which take a minute where there is no network. */
function fromRegistry(version: string): string[] {
  return [
    "npm install --prefix . --cache npm --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel error \\",
    `  --fetch-retries 0 --fetch-timeout 30000 ${quote(`${name}@${version}`)}`,
  ];
}

/** The checkout is read-only, and its own `dist` may be older than its source. */
function fromCheckout(root: string): string[] {
  const source = quote(join(root, "runtime", "typescript"));
  return [`cp -R ${source}/src ${source}/*.json ${folder}/`, `tsc --project ${folder}`];
}

function script({ version, checkout }: Source): string {
  return [
    `mkdir -p ${folder}`,
    `if [ -d "$${variable}" ]; then`,
    `cp -R "$${variable}/." ${folder}/`,
    `elif [ -n "$${variable}" ]; then`,
    `tar -xzf "$${variable}" --strip-components 1 -C ${folder}`,
    "else",
    ...(checkout ? fromCheckout(checkout.root) : fromRegistry(version)),
    "fi",
    // With another version's runtime, or with half of one, the bindings would be blamed.
    `found=$(node -p 'const { name, version } = require("./${folder}/package.json"); name + " " + version' 2>/dev/null) || true`,
    `[ "$found" = ${quote(`${name} ${version}`)} ] || { echo "What was given is \${found:-no npm package}."; exit 1; }`,
    `[ -f ${folder}/dist/index.d.ts ] && node --input-type=module -e 'import "${name}"' 2>/dev/null ||`,
    '  { echo "The package does not load. Build it first, with npm run build."; exit 1; }',
  ].join("\n");
}

/** What the TypeScript target's output imports. It is released with the crates, under their version. */
export const runtime: RuntimePackage = { name, variable, script };
