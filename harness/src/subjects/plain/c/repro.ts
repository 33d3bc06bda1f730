import { arrayLiteral, scalarSyntax, stringLiteral } from "../../../languages/c/literals.js";
import { type CheckSyntax, comparisons } from "../../../languages/comparisons.js";
import { literal } from "../../../languages/literals.js";
import { type ReproPlan, helpersOf } from "../../../languages/repro.js";
import { type Interface, isPlainEnum } from "../../../model/interface.js";
import type { Call } from "../../../model/scenario.js";
import { type Type, isArray } from "../../../model/type.js";
import { type Code, block, sourceText } from "../../../support/code.js";
import { NotPlain, present } from "../../../support/errors.js";
import { constantsOf } from "../names.js";
import { writableCall } from "../writable.js";
import { plainCall } from "./calls.js";
import { type Convention, cType, pathTo, tagOf } from "./convention.js";

const pun = (width: string): string =>
  `union { uint${width.slice(1)}_t bits; ${width === "f32" ? "float" : "double"} value; }`;

/** How `printf` shows a value, and what it is cast to for that. */
function formatOf(type: Type | undefined): readonly [format: string, cast: string] {
  if (type?.kind === "string") return ["%s", ""];
  if (type?.kind === "f32" || type?.kind === "f64") return ["%.17g", "(double)"];
  return type?.kind.startsWith("i") ? ["%lld", "(long long)"] : ["%llu", "(unsigned long long)"];
}

function syntaxOf(convention: Convention): CheckSyntax {
  const { optional } = convention;
  const made = (type: Type, members: readonly string[]): string =>
    `(${cType(type, convention)}){${members.join(", ") || 0}}`;
  const list = (type: Type, item: Type, items: readonly string[]): string =>
    made(type, [`.data = ${arrayLiteral(cType(item, convention), items)}`, `.len = ${items.length}`]);
  const noMap = (): never => {
    throw new NotPlain("a plain C ABI has no map");
  };
  return {
    ...scalarSyntax,
    float: (width, decimal, bits) =>
      decimal ? scalarSyntax.float(width, decimal, bits) : `(${pun(width)}){0x${bits}}.value`,
    string: stringLiteral,
    bytes: (bytes) => list({ kind: "bytes" }, { kind: "u8" }, [...bytes].map(String)),
    none: (type) => (optional ? made(type, []) : "NULL"),
    some: (inner, type) =>
      optional
        ? made(type, [`.${optional.value} = ${inner}`, `.${optional.flag} = 1`])
        : arrayLiteral(cType(type.inner, convention), [inner]),
    list: (items, type) => (isArray(type) ? `{${items.join(", ")}}` : list(type, type.item, items)),
    map: noMap,
    record: (values, { name, fields }) =>
      made(
        { kind: "record", name },
        fields.map((field, at) => `.${field.name} = ${values[at]}`),
      ),
    variant(values, variant, declaration) {
      const tag = tagOf(declaration, variant, convention);
      const fields = variant.fields.map((field, at) => `.${pathTo(field, variant, declaration)} = ${values[at]}`);
      return isPlainEnum(declaration)
        ? tag
        : made({ kind: "enum", name: declaration.name }, [`.tag = ${tag}`, ...fields]);
    },
    check(what, expected, got, type) {
      const [format, cast] = formatOf(type);
      return `CHECK(${what}, "${format}", ${cast}(${expected}), ${cast}(${got}));`;
    },
    bits: (of, width) => `(${pun(width)}){.value = ${of}}.bits`,
    numbers: (of) => `hash((${of}).data, (${of}).len)`,
    size: (of, type) => (isArray(type) ? `sizeof ${of} / sizeof ${of}[0]` : `${of}.len`),
    item: (of, at, type) => `${of}${isArray(type) ? "" : ".data"}[${at}]`,
    entry: noMap,
    field: (of, { fields }, at) => `${of}.${fields[at]?.name}`,
    isPresent: (of) => (optional ? `${of}.${optional.flag}` : `${of} != NULL`),
    unwrapped: (of) => (optional ? `${of}.${optional.value}` : `(*${of})`),
    isVariant: (of, declaration, variant) =>
      `${of}${isPlainEnum(declaration) ? "" : ".tag"} == ${tagOf(declaration, variant, convention)}`,
    variantField: (of, declaration, variant, at) =>
      `${of}.${pathTo(present(variant.fields[at], "a field"), variant, declaration)}`,
  };
}

function callLines(api: Interface, call: Call, convention: Convention): Code {
  const { signature, result } = writableCall(api, call);
  const syntax = syntaxOf(convention);
  const args = signature.params.flatMap(({ name, type, borrowed, constant }, at) =>
    constant
      ? []
      : `${borrowed && type.kind === "record" ? "&" : ""}${literal(api, type, present(call.args[at], name), syntax)}`,
  );
  return [
    plainCall(signature, [
      ...args,
      ...constantsOf({ whole: api }, signature).map((name) => convention.constant?.(name) ?? name),
    ]),
    signature.returns && result && comparisons(api, syntax, "the result", "result", signature.returns, result),
  ];
}

const helpers = {
  "CHECK(": [
    ...["stdio", "string"].map((name) => `#include <${name}.h>`),
    "#define CHECK(what, format, expected, got) { \\",
    "    char a[2048], b[2048]; \\",
    "    snprintf(a, sizeof a, format, expected), snprintf(b, sizeof b, format, got); \\",
    '    if (strcmp(a, b)) return printf("%s: expected %s, got %s\\n", what, a, b), 1; }',
  ],
  "hash(": block(
    "static uint64_t hash(const uint8_t *bytes, size_t length)",
    "return length ? 257 * hash(bytes, length - 1) + bytes[length - 1] + 1 : 0;",
  ),
};

/** For `CStyle.repro`. */
export function reproSource({ api, call }: ReproPlan, header: string, convention: Convention): string {
  const main = block("int main(void)", call && callLines(api, call, convention));
  return sourceText([[`#include "${header}"`, "#include <stddef.h>"], ...helpersOf(main, helpers), main]);
}
