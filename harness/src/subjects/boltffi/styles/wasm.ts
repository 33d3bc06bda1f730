import { isPlainDomain } from "../../../languages/domains.js";
import { wasm } from "../../../languages/javascript/consumer.js";
import { type Property, objectLiteral } from "../../../languages/javascript/style.js";
import { declaredFeatures } from "../../../model/features.js";
import { isPlainEnum } from "../../../model/interface.js";
import { placedTypes } from "../../../model/reach.js";
import { timeOf } from "../../../model/type.js";
import { lowerCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { runtime } from "../runtime.js";
import { typeName } from "./names.js";

const keywords = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if implements import in instanceof interface let new null package private protected public return static
  super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Functions and fields are escaped. Members are not. */
function identifier(name: string): string {
  const cased = lowerCamel(name);
  return keywords.has(cased) ? `_${cased}` : cased;
}

const type = (name: string): string => `api.${typeName(name)}`;

function variant(owner: string, isPlain: boolean, name: string, fields: readonly Property[] = []): string {
  return isPlain ? `${type(owner)}.${typeName(name)}` : objectLiteral([["tag", `"${typeName(name)}"`], ...fields]);
}

function isVariant(value: string, owner: string, isPlain: boolean, name: string): string {
  return isPlain ? `${value} === ${variant(owner, true, name)}` : `${value}?.tag === "${typeName(name)}"`;
}

/** With the options of `boltffi pack wasm`, and in a copy, because generated/ must stay as it is. */
const transpile = [
  "mkdir -p build/package/node_modules && cp generated/*.ts build/package/",
  'ln -sfn "$RUNTIME/node_modules/@boltffi" build/package/node_modules/@boltffi',
  `echo '{ "type": "module" }' > build/package/package.json`,
  `echo 'export * from "${runtime.name}";' > build/package/runtime.js`,
  "tsc --target ES2020 --lib ES2021,DOM --module ES2020 --moduleResolution bundler --declaration --skipLibCheck \\",
  '  --strictBindCallApply --strictNullChecks --noImplicitAny --noEmitOnError --typeRoots "$NODE_TOOLS/@types" \\',
  "  --types node build/package/probe.ts build/package/probe_node.ts >build/transpile.log || {",
  "  status=$?",
  "  sed -E 's|^build/package/([^(]+)\\(([0-9]+),([0-9]+)\\)|generated/\\1:\\2:\\3|' build/transpile.log",
  "  exit $status",
  "}",
];

const noThreads = "wasm32-unknown-unknown has no threads.";

export const wasmLane: Lane = {
  target: "typescript",
  runtime,
  without: { "callback-threads": noThreads, "async-threads": noThreads },
  refuses: (signature, api) =>
    placedTypes(api, [signature]).some(({ type }) => timeOf(type)) ||
    declaredFeatures(api).some((feature) => /defaults|constants/.test(feature))
      ? "bindcheck's JavaScript consumer has no time types, defaults or constants."
      : undefined,
  consumer: wasm({
    entry: "build/package/probe_node.js",
    environment: "",
    compile: transpile.join("\n"),
    link: "ln -sf ../../lib/probe.wasm build/package/probe_bg.wasm",
    initialise: 'const runtime = await import("../build/package/runtime.js");',
    maps: "Map",
    type,
    numberForSizes: true,
    typedArrays: true,
    field: identifier,
    variant: (declaration, { name }, fields) => variant(declaration.name, isPlainEnum(declaration), name, fields),
    isVariant: (declaration, { name }) => isVariant("value", declaration.name, isPlainEnum(declaration), name),
    errorClass: ({ name }) => `${type(name)}Exception`,
    errorArguments: objectLiteral,
    carriedErrors: {
      carried: (domain) => (isPlainDomain(domain) ? "error.code" : "error.value"),
      is: (value, domain, { name }) => isVariant(value, domain.name, isPlainDomain(domain), name),
      make: (domain, { name }, fields) => variant(domain.name, isPlainDomain(domain), name, fields),
    },
    wrappedReplies: { ok: "runtime.wireOk", error: "runtime.wireErr" },
    callable: lowerCamel,
    callee: ({ name }) => `api.${identifier(name)}`,
    isInitialiser: () => false,
    message: "(error?.constructor === Error ? error.message : String(error))",
    cancellation: { argument: "{ signal }", test: "error instanceof runtime.BoltFFICancelledError" },
    pollsFutures: true,
    release: "value.dispose()",
  }),
};
