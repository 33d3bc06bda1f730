// Writes down what the bindings say of the module: the table of C signatures, and the transport's sizes of structs.
import { appendFileSync, cpSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const copy = "build/signatures";
cpSync("generated", copy, { recursive: true });

/** @type {(file: string, names: string) => Promise<Record<string, any>>} */
function privateParts(file, names) {
  appendFileSync(`${copy}/${file}`, `\nexport const bindcheckParts = { ${names} };\n`);
  return import(pathToFileURL(resolve(copy, file)).href).then((module) => module.bindcheckParts);
}

const { $OPT, $isStruct, $structSize } = await privateParts("linear.js", "$OPT, $isStruct, $structSize");
const { $sigs } = await privateParts("index.js", "$sigs");

const nothing = { kind: "void" };

/** @type {(kind: string) => object} */
function shape(kind) {
  const [, letter, bits] = /^([iuf])(\d+)$/.exec(kind) ?? [];
  if (letter === "f") return { kind: "float", size: bits / 8 };
  if (letter) return { kind: "integer", size: bits / 8, signed: letter === "i" };
  if (kind === "bool") return { kind: "bool", size: 1 };
  if (kind === "void") return nothing;
  if (kind.startsWith("opt_")) {
    const inner = kind.slice("opt_".length);
    const fields = [
      { name: "0", offset: 0, shape: shape("bool") },
      { name: "1", offset: $OPT[inner][0], shape: shape(inner) },
    ];
    return { kind: "struct", name: kind, size: $structSize(kind), fields };
  }
  if ($isStruct(kind)) return { kind: "block", size: $structSize(kind) };
  return { kind: "pointer", size: 4, target: kind.startsWith("out:") ? shape(kind.slice("out:".length)) : nothing };
}

const lines = Object.entries($sigs).map(([symbol, [result, params]]) => ({
  symbol,
  prototype: { kind: "function", params: params.map(shape), result: shape(result) },
}));
writeFileSync("run/declared.jsonl", lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
