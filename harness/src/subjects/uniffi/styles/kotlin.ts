import { kotlin } from "../../../languages/kotlin/consumer.js";
import { type Interface, type Signature, isPlainEnum } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { lowerCamel, shoutySnake, upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isPrimaryConstructor, refusesAsyncPrimary } from "../capabilities.js";
import { failureType, isByteSlice, isOfPlainEnum, isTakenForFlat } from "../forms.js";
import { foreignTypes, secondCrate } from "../homes.js";
import { renaming } from "../options.js";

const exceptionName = (name: string): string => upperCamel(name).replace(/Error$/, "Exception");

function refusesComparedEntries(signature: Signature, api: Interface): string | undefined {
  return signature.standard && signature.standard !== "Display" && isOfPlainEnum(signature, api)
    ? "An `enum class` cannot have its own equality, hash or order, and the generator says so."
    : undefined;
}

export function kotlinLane(minor: number, api: Interface): Lane {
  const [renamed, foreign] = [renaming(api, "kotlin"), foreignTypes(api)];
  const home = optionText(api, "bindings.kotlin.package_name", "uniffi.probe");
  const exceptions = new Set([...api.errors, ...api.enums.filter(({ error }) => error)].map(({ name }) => name));
  const type = (name: string): string =>
    `${foreign.has(name) ? `uniffi.${secondCrate.name}` : home}.${(exceptions.has(name) ? exceptionName : upperCamel)(renamed(name))}`;
  const overrides = ["probe", ...(foreign.size > 0 ? [secondCrate.name] : [])].map(
    (component) => `"-Duniffi.component.${component}.libraryOverride=$BINDCHECK_LIBRARY"`,
  );
  return {
    target: "kotlin",
    refuses: (signature, own) => refusesAsyncPrimary(signature) ?? refusesComparedEntries(signature, own),
    consumer: kotlin({
      sources: "generated",
      environment: `set -- "$@" ${overrides.join(" ")}`,
      load: `${home}.uniffiEnsureInitialized()`,
      type,
      member: lowerCamel,
      variant: (declaration, { name }) =>
        `${type(declaration.name)}.${isPlainEnum(declaration) ? shoutySnake(name) : (declaration.error ? exceptionName : upperCamel)(name)}`,
      errorClass: (domain, code) => `${type(domain.name)}.${exceptionName(code.name)}`,
      takesMessage: isTakenForFlat,
      callee(signature) {
        const { owner, name } = signature;
        if (owner === undefined) return `${home}.${lowerCamel(renamed(name))}`;
        return isPrimaryConstructor(signature) ? type(owner.object) : `${type(owner.object)}.${lowerCamel(name)}`;
      },
      argument: (param, value) => (minor >= 32 && isByteSlice(param) ? `directBuffer(${value})` : value),
      messages: [
        `is ${home}.InternalException -> error.message.orEmpty()`,
        // By its name, because not every interface declares it.
        `is Exception if error.javaClass.superclass.name == "${type(failureType)}" -> error.message.orEmpty()`,
      ],
      errorsHaveMessages: false,
      release: "(value as AutoCloseable).close()",
    }),
  };
}
