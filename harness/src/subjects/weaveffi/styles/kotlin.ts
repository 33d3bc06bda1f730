import { camelCase } from "change-case";
import { kotlin } from "../../../languages/kotlin/consumer.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

const member = (name: string): string => camelCase(name, { mergeAmbiguousCharacters: true });

export const kotlinLane: Lane = {
  target: "kotlin",
  consumer: kotlin({
    sources: "generated/src/main/kotlin",
    environment: 'export PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
    load: "probe.NativeLibrary.load()",
    type: (name) => `probe.${name}`,
    member,
    variant: (declaration, variant) => `probe.${declaration.name}.${variant.name}`,
    errorClass: (domain, code) => `probe.${errorTypeName(domain.name, "Exception")}.${code.name}`,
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
