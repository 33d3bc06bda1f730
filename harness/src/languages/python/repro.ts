import { isPlainEnum } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type Code, sourceText } from "../../support/code.js";
import type { CheckSyntax } from "../comparisons.js";
import { isPlainDomain } from "../domains.js";
import { type ErrorSyntax, type OwnCalls, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { callExpression } from "./calls.js";
import { literalSyntax } from "./literals.js";
import type { PythonStyle } from "./style.js";
import { suite } from "./values.js";

function syntaxOf(style: PythonStyle): CheckSyntax & ErrorSyntax {
  return {
    ...literalSyntax(style),
    float: (width, decimal, bits) =>
      decimal ?? `struct.unpack(">${width === "f32" ? "f" : "d"}", bytes.fromhex("${bits}"))[0]`,
    handle: (kind, name, serial) =>
      kind === "callback" ? `My${name}()` : `api.${style.callable(probesOf(name).make.name)}(${serial})`,
    check: (what, expected, got) => `check(${what}, ${expected}, ${got})`,
    bits: (of) => `struct.pack(">d", ${of}).hex()`,
    size: (of) => `len(${of})`,
    item: (of, at) => `${of}[${at}]`,
    entry: (of, key) => `${of}.get(${key})`,
    has: (of, item) => `${item} in ${of}`,
    field: (of, { fields }, at) => `${of}.${style.field(fields[at]?.name ?? "")}`,
    isPresent: (of) => `${of} is not None`,
    unwrapped: (of) => of,
    isVariant: (of, declaration, variant) =>
      isPlainEnum(declaration)
        ? `${of} is ${style.variant(declaration, variant)}`
        : `isinstance(${of}, ${style.variant(declaration, variant)})`,
    variantField: (of, _, { fields }, at) => `${of}.${style.field(fields[at]?.name ?? "")}`,
    message: style.message,
    isCode(domain, code) {
      const [carried, name] = [style.carriedErrors?.attribute, style.errorClass(domain, code)];
      const value = carried === undefined ? "error" : `getattr(error, "${carried}", None)`;
      return carried !== undefined && isPlainDomain(domain) ? `${value} is ${name}` : `isinstance(${value}, ${name})`;
    },
  };
}

function callbackClasses({ callbacks }: WrittenCall, style: PythonStyle): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const bodies = methods.map(({ method, checks, result = "None" }) =>
      suite(
        `${method.async ? "async " : ""}def ${style.callable(method.name)}(${["self", ...method.params.map((_, at) => `arg${at}`)].join(", ")})`,
        [checks, `return ${style.pairedReplies && method.throws ? "True, " : ""}${result}`],
      ),
    );
    const base = style.duckTypedCallbacks ? "" : `(${style.type(callback.name)})`;
    return suite(`class My${callback.name}${base}`, bodies.length > 0 ? bodies : "pass");
  });
}

function callLines(written: WrittenCall, { api }: ReproPlan, style: PythonStyle, own?: OwnCalls): Code {
  const { signature, args, checks, errorChecks } = written;
  const call = `result = ${signature.async ? "await " : ""}${own?.call(args) ?? callExpression(signature, args, { api, style })}`;
  const lines = errorChecks
    ? [suite("try", [call, checks]), suite("except Exception as error", errorChecks)]
    : [call, checks];
  return signature.async ? [suite("async def main()", lines), "", "asyncio.run(main())"] : lines;
}

const check = suite(
  "def check(what, expected, got)",
  suite("if ascii(expected) != ascii(got)", [
    'print(f"{what}: expected {expected!a}, got {got!a}", flush=True)',
    "os._exit(1)",
  ]),
);

export function reproSource(plan: ReproPlan, style: PythonStyle, own?: OwnCalls): string {
  const written = writtenCall(plan, { ...syntaxOf(style), ...own?.syntax });
  const body = written ? [...callbackClasses(written, style), callLines(written, plan, style, own)] : [];
  const all = [...helpersOf(body, { "check(": check, ...own?.helpers }), ...body];
  const modules = Object.fromEntries(
    ["asyncio", "ctypes", "datetime", "os", "struct"].map((name) => [`${name}.`, `import ${name}`]),
  );
  return sourceText([[helpersOf(all, modules), `import ${style.module ?? "probe"} as api`], ...all]);
}
