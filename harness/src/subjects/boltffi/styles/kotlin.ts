import { kotlin } from "../../../languages/kotlin/consumer.js";
import { explicitRelease } from "../../../languages/limits.js";
import { type Interface, type Param, type Signature, isPlainEnum } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { placedTypes } from "../../../model/reach.js";
import { type Type, isScalar, typeSlug } from "../../../model/type.js";
import { lowerCamel, shoutySnake } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { initialisersBeside, isInitialiser } from "../capabilities.js";
import { constantArguments } from "../constants.js";
import { kotlinTable } from "../options.js";
import { glue } from "./jni.js";
import { typeName } from "./names.js";

/** What the JVM knows of a parameter's type. */
function erased({ type }: Param): string {
  const kind = type.kind === "optional" && !isScalar(type.inner) ? type.inner : type;
  if (kind.kind === "list") return isScalar(kind.item) ? `[${kind.item.kind.replace(/^u/, "i")}` : "list";
  return kind.kind === "map" ? "map" : typeSlug(kind).replace(/^u(?=\d)/, "i");
}

/** By default the first initialiser with given parameter types is a constructor, unless it is async. */
function isConstructor(signature: Signature, api: Interface): boolean {
  if (!isInitialiser(signature) || api.options?.[`${kotlinTable}.factory_style`] === "companion_methods") return false;
  const typesOf = ({ params }: Signature): string => params.map(erased).join();
  const first = initialisersBeside(signature, api).find((each) => !each.async && typesOf(each) === typesOf(signature));
  return first?.name === signature.name;
}

function isListOfCustomNumbers(list: Type): boolean {
  return list.kind === "list" && list.item.custom !== undefined && isScalar(list.item);
}

export function kotlinLane(api: Interface): Lane {
  const home = optionText(api, `${kotlinTable}.package`, "probe");
  const isInObject = api.options?.[`${kotlinTable}.api_style`] === "module_object";
  const holder = isInObject ? `${home}.${optionText(api, `${kotlinTable}.module_name`, "Probe")}` : home;
  // Callbacks stay outside that object.
  const type = (name: string): string =>
    `${api.callbacks.some((each) => each.name === name) ? home : holder}.${typeName(name)}`;
  return {
    target: "kotlin",
    limits: [explicitRelease],
    refuses: (signature, own) =>
      placedTypes(own, [signature]).some((placed) => isListOfCustomNumbers(placed.type))
        ? "A list of a custom number is a List where one of the plain number is an array, and bindcheck's consumer does not tell them apart."
        : undefined,
    consumer: kotlin({
      ...glue,
      sources: "generated",
      load: `Class.forName("${home}.Native")`,
      type,
      member: lowerCamel,
      variant: (declaration, { name }) =>
        `${type(declaration.name)}.${isPlainEnum(declaration) ? shoutySnake(name) : typeName(name)}`,
      errorClass: (domain, code) => `${type(domain.name)}.${typeName(code.name)}`,
      constantArguments: constantArguments(api, (name) => `${holder}.${lowerCamel(name)}`),
      singletons: true,
      primitiveArrays: true,
      callee(signature) {
        const owner = signature.owner ? type(signature.owner.object) : holder;
        return isConstructor(signature, api) ? owner : `${owner}.${lowerCamel(signature.name)}`;
      },
      messages: [`is ${home}.FfiException -> error.message.orEmpty()`],
      errorsHaveMessages: false,
      release: "(value as AutoCloseable).close()",
    }),
  };
}
