import { java } from "../../languages/java/consumer.js";
import { equalToItself, flatOptionals } from "../../languages/limits.js";
import type { Interface } from "../../model/interface.js";
import { optionText } from "../../model/options.js";
import { lowerCamel, shoutySnake, upperCamel } from "../heck-names.js";
import type { Lane } from "../subject.js";
import { isPrimaryConstructor, refusesAsyncPrimary } from "../uniffi/capabilities.js";
import { failureType, isByteSlice } from "../uniffi/forms.js";
import { renaming } from "../uniffi/options.js";
import { isArrayItem } from "./arrays.js";

export const exceptionName = (name: string): string => upperCamel(name).replace(/(?<=.)Error$/, "Exception");

export function javaLane(api: Interface): Lane {
  const renamed = renaming(api, "java");
  const home = optionText(api, "bindings.java.package_name", "uniffi.probe");
  const exceptions = new Set([...api.errors, ...api.enums.filter(({ error }) => error)].map(({ name }) => name));
  const type = (name: string): string =>
    `${home}.${(exceptions.has(name) ? exceptionName : upperCamel)(renamed(name))}`;
  // The second goes by its name, because not every interface declares it.
  const isOwn = `error instanceof ${home}.InternalException || error.getClass().getName().startsWith("${type(failureType)}$")`;
  return {
    target: "java",
    without: { defaults: "its README says so.", "field-defaults": "its README says so." },
    refuses: refusesAsyncPrimary,
    limits: [flatOptionals, equalToItself],
    consumer: java({
      sources: "generated",
      foreignApi: true,
      environment: 'set -- "$@" "-Duniffi.component.probe.libraryOverride=$BINDCHECK_LIBRARY"',
      load: `Class.forName("${home}.UniffiLib");`,
      type,
      member: lowerCamel,
      recordField: (name) => `${lowerCamel(name)}()`,
      variantField: (name) => `${lowerCamel(name)}()`,
      customField: "value()",
      constant: shoutySnake,
      variantClass: (name, { error }) => (error ? exceptionName : upperCamel)(name),
      isNullable: () => true,
      isArrayItem,
      listedByteKeys: true,
      argument: (param, value) => (isByteSlice(param) ? `directBuffer(${value})` : value),
      carrier: () => undefined,
      callee(signature) {
        const { owner, name } = signature;
        if (owner === undefined) return `${home}.Probe.${lowerCamel(renamed(name))}`;
        return isPrimaryConstructor(signature)
          ? `new ${type(owner.object)}`
          : `${type(owner.object)}.${lowerCamel(name)}`;
      },
      message: `${isOwn} ? String.valueOf(error.getMessage()) : error.toString()`,
      release: "((AutoCloseable) value).close();",
    }),
  };
}
