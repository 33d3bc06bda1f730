import { kotlin } from "../../../languages/kotlin/consumer.js";
import { explicitRelease } from "../../../languages/limits.js";
import { isPlainEnum } from "../../../model/interface.js";
import { placedTypes } from "../../../model/reach.js";
import { type Type, scalarKinds } from "../../../model/type.js";
import { lowerCamel, shoutySnake } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { glue } from "./jni.js";
import { typeName } from "./names.js";

const type = (name: string): string => `probe.${typeName(name)}`;

function isListOfCustomNumbers(list: Type): boolean {
  return list.kind === "list" && list.item.custom !== undefined && scalarKinds.some((kind) => kind === list.item.kind);
}

export const kotlinLane: Lane = {
  target: "kotlin",
  limits: [explicitRelease],
  refuses: (signature, api) =>
    placedTypes(api, [signature]).some((placed) => isListOfCustomNumbers(placed.type))
      ? "A list of a custom number is a List where one of the plain number is an array, and bindcheck's consumer does not tell them apart."
      : undefined,
  consumer: kotlin({
    ...glue,
    sources: "generated",
    load: 'Class.forName("probe.Native")',
    type,
    member: lowerCamel,
    variant: (declaration, { name }) =>
      `${type(declaration.name)}.${isPlainEnum(declaration) ? shoutySnake(name) : typeName(name)}`,
    errorClass: (domain, code) => `${type(domain.name)}.${typeName(code.name)}`,
    singletons: true,
    primitiveArrays: true,
    callee: ({ owner, name }) => `${owner ? type(owner.object) : "probe"}.${lowerCamel(name)}`,
    messages: ["is probe.FfiException -> error.message.orEmpty()"],
    errorsHaveMessages: false,
    release: "(value as AutoCloseable).close()",
  }),
};
