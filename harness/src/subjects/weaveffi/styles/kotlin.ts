import { pascalCase } from "change-case";
import { kotlin } from "../../../languages/kotlin/consumer.js";
import { type Interface, isPlainEnum } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

/** Only underscores part words here, so `get_HTTP` gives `GetHTTP`. */
const pascal = (name: string): string => name.replace(/(?:^_*|_+)(.?)/g, (_, first: string) => first.toUpperCase());
const member = (name: string): string => pascal(name).replace(/^./, (first) => first.toLowerCase());

export function kotlinLane(api: Interface): Lane {
  const home = optionText(api, "generators.kotlin.name", "probe");
  return {
    target: "kotlin",
    consumer: kotlin({
      sources: "generated/src/main/kotlin",
      environment: 'export PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
      load: `${home}.NativeLibrary.load()`,
      type: (name) => `${home}.${name}`,
      member,
      variant: (declaration, variant) =>
        `${home}.${declaration.name}.${isPlainEnum(declaration) ? variant.name : pascal(variant.name)}`,
      errorClass: (domain, code) =>
        `${home}.${errorTypeName(domain.name, "Exception")}.${pascalCase(code.name, { mergeAmbiguousCharacters: true })}`,
      callee({ owner, name }) {
        if (owner?.role === "constructor" && name === "new") return `${home}.${owner.object}`;
        return `${home}.${owner?.object ?? "Probe"}.${member(name)}`;
      },
      messages: [
        `is ${home}.FfiException -> error.message.orEmpty()`,
        `is ${home}.NativeBugException -> error.message.orEmpty().removePrefix("native call failed with code \${error.code}: ")`,
      ],
      errorsHaveMessages: true,
      release: "(value as AutoCloseable).close()",
    }),
  };
}
