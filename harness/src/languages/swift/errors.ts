import type { ErrorDecl } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";
import type { SwiftStyle } from "./style.js";
import { caseWith, labelled, readChoice, readFields, switchOn, writingArm } from "./values.js";

/** For a domain that a callback throws. */
export function errorReader(domain: ErrorDecl, style: SwiftStyle): Code {
  const { errors } = style;
  const label = errors.takesMessage?.(domain) ? "message" : errors.messageLabel;
  const message = label === undefined ? [] : [`${label}: ""`];
  return block(
    `func read_${domain.name}(_ script: Reader) -> ${errors.type(domain)}`,
    readChoice(domain.codes, ({ name, fields }) =>
      caseWith(`.${errors.code(name)}`, [...message, ...labelled(fields, readFields(fields, style), style)]),
    ),
  );
}

/** For a domain that a function throws. A case that is no declared code is thrown on. */
export function errorWriter(domain: ErrorDecl, { errors }: SwiftStyle): Code {
  const head = `func write_${domain.name}(_ out: Writer, _ error: ${errors.type(domain)}) throws`;
  const { numbered } = errors;
  if (numbered) {
    const cases = domain.codes.map(({ value }, at) => `case ${value}: out.word("err ${at}")`);
    return block(head, [switchOn(numbered.number, cases, "throw error"), `out.string(${numbered.message})`]);
  }
  const hasMessage = errors.messageLabel !== undefined;
  const arms = domain.codes.map(({ name, fields }, index) =>
    writingArm(errors.code(name), hasMessage ? ["message"] : [], fields, [
      `out.word("err ${index}")`,
      hasMessage ? "out.string(message)" : 'out.word("-")',
    ]),
  );
  return block(head, switchOn("error", arms, "throw error"));
}
