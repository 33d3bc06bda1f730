// Imports the bindings, and writes down what they have told koffi about the library.
import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import koffi from "koffi";

const nothing = { kind: "void" };
const pointersFollowed = 5;

/** @typedef {import("koffi").TypeObject} Type */

/** @type {(info: import("koffi").KoffiFunc<any>["info"], depth: number) => object} */
function prototype(info, depth) {
  const params = info.arguments.map((param) => shape(param.type ?? param, depth));
  return { kind: "function", params, result: shape(info.result, depth) };
}

/** @type {(type: Type, depth: number) => object} */
function shape(type, depth) {
  const { primitive, size } = type;
  if (primitive === "Void" || depth > pointersFollowed) return nothing;
  if (primitive === "Bool") return { kind: "bool", size };
  if (primitive === "Prototype") return prototype(type.proto, depth);
  if (primitive === "Callback") return { kind: "pointer", size, target: prototype(type.proto, depth + 1) };
  if (primitive === "Pointer") return { kind: "pointer", size, target: shape(type.ref, depth + 1) };
  if (primitive.startsWith("String")) return { kind: "pointer", size, target: nothing };
  if (primitive.startsWith("Float")) return { kind: "float", size };
  if (primitive.includes("Int")) return { kind: "integer", size, signed: primitive.startsWith("Int") };
  if (primitive !== "Record") return { kind: "block", size };
  const fields = Object.values(type.members).map(({ name, offset, type }) => ({
    name,
    offset,
    shape: shape(type, depth),
  }));
  // koffi numbers the structs that have no name.
  return { kind: "struct", name: type.name.replace(/^<.*/, "(unnamed)"), size, align: type.alignment, fields };
}

const lines = [];
const { load, struct } = koffi;

koffi.load = (path, ...options) => {
  const library = load(path, ...options);
  if (!basename(path ?? "").includes("probe")) return library;
  const func = (...declaration) => {
    const bound = library.func(...declaration);
    lines.push({ symbol: bound.info.name, prototype: prototype(bound.info, 0) });
    return bound;
  };
  return Object.create(library, { func: { value: func } });
};

koffi.struct = (...definition) => {
  const type = struct(...definition);
  lines.push({ struct: shape(type, 0) });
  return type;
};

await import(pathToFileURL(process.argv[2]).href);
writeFileSync("run/declared.jsonl", lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
