import { pascalCase } from "change-case";
import { kotlin } from "../../../languages/kotlin/consumer.js";
import { isPlainEnum } from "../../../model/interface.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

/** Only underscores part words here, so `get_HTTP` gives `GetHTTP`. */
const pascal = (name: string): string => name.replace(/(?:^_*|_+)(.?)/g, (_, first: string) => first.toUpperCase());
const member = (name: string): string => pascal(name).replace(/^./, (first) => first.toLowerCase());

export const kotlinLane: Lane = {
  target: "kotlin",
  consumer: kotlin({
    sources: "generated/src/main/kotlin",
    environment: 'export PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
    load: "probe.NativeLibrary.load()",
    type: (name) => `probe.${name}`,
    member,
    variant: (declaration, variant) =>
      `probe.${declaration.name}.${isPlainEnum(declaration) ? variant.name : pascal(variant.name)}`,
    errorClass: (domain, code) =>
      `probe.${errorTypeName(domain.name, "Exception")}.${pascalCase(code.name, { mergeAmbiguousCharacters: true })}`,
    callee({ owner, name }) {
      if (owner?.role === "constructor" && name === "new") return `probe.${owner.object}`;
      return `probe.${owner?.object ?? "Probe"}.${member(name)}`;
    },
    messages: [
      "is probe.FfiException -> error.message.orEmpty()",
      'is probe.NativeBugException -> error.message.orEmpty().removePrefix("native call failed with code ${error.code}: ")',
    ],
    errorsHaveMessages: true,
    release: "(value as AutoCloseable).close()",
  }),
};
