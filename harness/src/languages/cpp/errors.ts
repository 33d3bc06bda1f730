import type { ErrorDecl } from "../../model/interface.js";
import { type Code, block, indent } from "../../support/code.js";
import type { CppStyle } from "./style.js";
import { readChoice, readFields, writeFields } from "./values.js";

export interface Handler {
  readonly catches: string;
  readonly body: Code;
}

export function guarded(body: Code, handlers: readonly Handler[]): Code {
  if (handlers.length === 0) return body;
  return ["try {", indent(body), handlers.map((each) => [`} catch (${each.catches}) {`, indent(each.body)]), "}"];
}

/** For a domain that a callback throws. */
export function errorThrower(domain: ErrorDecl, style: CppStyle): Code {
  return block(
    `void throw_${domain.name}(Reader& script)`,
    readChoice(
      domain.codes,
      (code) => `throw ${style.errors.code(code)}{${['""', ...readFields(code.fields, style)].join(", ")}}`,
    ),
  );
}

/** For a domain that a function throws. It writes the exception in hand, or throws it on if it is no declared code. */
export function errorWriter(domain: ErrorDecl, style: CppStyle): Code {
  const handlers = domain.codes.map((code, index) => ({
    catches: `const ${style.errors.code(code)}& error`,
    body: [`out.word("err ${index}");`, "out.string(error.what());", writeFields(code.fields, "error", style)],
  }));
  const { number } = style.errors;
  const numbered = {
    catches: `const ${style.errors.domain(domain)}& error`,
    body: [
      handlers.map(({ body }, at) => block(`if (${number} == ${domain.codes[at]?.value})`, [body, "return;"])),
      "throw;",
    ],
  };
  return block(`void write_${domain.name}(Writer& out)`, guarded("throw;", number ? [numbered] : handlers));
}
