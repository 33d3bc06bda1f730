import { kotlin } from "../../../languages/kotlin/consumer.js";
import { type Param, isPlainEnum } from "../../../model/interface.js";
import { wrapperOf } from "../../../model/type.js";
import { lowerCamel, shoutySnake, upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isPrimaryConstructor, refusesAsyncPrimary } from "../capabilities.js";
import { failureType } from "../rust.js";

const type = (name: string): string => `uniffi.probe.${upperCamel(name)}`;
const exceptionName = (name: string): string => upperCamel(name).replace(/Error$/, "Exception");
const isByteSlice = ({ type, borrowed }: Param): boolean =>
  borrowed === true && type.kind === "bytes" && !wrapperOf(type);

export function kotlinLane(minor: number): Lane {
  return {
    target: "kotlin",
    refuses: refusesAsyncPrimary,
    consumer: kotlin({
      sources: "generated",
      environment: 'set -- "$@" "-Duniffi.component.probe.libraryOverride=$BINDCHECK_LIBRARY"',
      load: "uniffi.probe.uniffiEnsureInitialized()",
      type,
      member: lowerCamel,
      variant: (declaration, { name }) =>
        `${type(declaration.name)}.${isPlainEnum(declaration) ? shoutySnake(name) : upperCamel(name)}`,
      errorClass: (domain, code) => `uniffi.probe.${exceptionName(domain.name)}.${exceptionName(code.name)}`,
      callee(signature) {
        const holder = signature.owner ? type(signature.owner.object) : "uniffi.probe";
        return isPrimaryConstructor(signature) ? holder : `${holder}.${lowerCamel(signature.name)}`;
      },
      // From 0.32, Rust reads a `&[u8]` in place.
      argument: (param, value) => (minor >= 32 && isByteSlice(param) ? `directBuffer(${value})` : value),
      messages: [
        "is uniffi.probe.InternalException -> error.message.orEmpty()",
        // By its name, because not every interface declares it.
        `is Exception if error.javaClass.superclass.name == "${type(failureType)}" -> error.message.orEmpty()`,
      ],
      errorsHaveMessages: false,
      release: "(value as AutoCloseable).close()",
    }),
  };
}
