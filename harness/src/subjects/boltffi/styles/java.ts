import { isPlainDomain } from "../../../languages/domains.js";
import { java } from "../../../languages/java/consumer.js";
import type { JavaStyle } from "../../../languages/java/style.js";
import { erasedName } from "../../../languages/java/types.js";
import { explicitRelease } from "../../../languages/limits.js";
import type { Interface, Signature } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { lowerCamel, shoutySnake } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { initialisersBeside, isInitialiser } from "../capabilities.js";
import { constantArguments } from "../constants.js";
import { glue } from "./jni.js";
import { typeName } from "./names.js";

const member = (name: string): string => (name === "new" ? "_new" : lowerCamel(name));

/** The first initialiser with given parameter types is a constructor, unless they are one `long`, as a handle is. */
function isConstructor(signature: Signature, whole: Interface, style: JavaStyle): boolean {
  const erased = ({ params }: Signature): string => params.map((param) => erasedName(param.type, style)).join();
  if (!isInitialiser(signature) || erased(signature) === "long") return false;
  const first = initialisersBeside(signature, whole).find((each) => !each.async && erased(each) === erased(signature));
  return first?.name === signature.name;
}

/** The bindings for Java 8, which is the default: classes for records, and futures for async calls. */
function styleFor(api: Interface): JavaStyle {
  const home = optionText(api, "targets.java.package", "probe");
  const type = (name: string): string => `${home}.${typeName(name)}`;
  const functions = `${home}.${optionText(api, "targets.java.module_name", "Probe")}`;
  const style: JavaStyle = {
    ...glue,
    sources: "generated",
    load: `Class.forName("${home}.Native");`,
    type,
    member,
    recordField: (name) => `${member(name)}()`,
    variantField: member,
    constant: shoutySnake,
    variantClass: typeName,
    constantArguments: constantArguments(api, (name) => `${functions}.${name}`),
    singleton: "INSTANCE",
    isNullable: ({ kind }) => kind === "object",
    carrier: (domain) =>
      isPlainDomain(domain) ? { type: `${type(domain.name)}.Exception`, getter: "getError()" } : undefined,
    callee(signature, whole) {
      const holder = signature.owner ? type(signature.owner.object) : functions;
      return isConstructor(signature, whole, style) ? `new ${holder}` : `${holder}.${member(signature.name)}`;
    },
    message: "error.getClass() == RuntimeException.class ? String.valueOf(error.getMessage()) : error.toString()",
    release: "((AutoCloseable) value).close();",
  };
  return style;
}

export function javaLane(api: Interface): Lane {
  return { target: "java", limits: [explicitRelease], consumer: java(styleFor(api)) };
}
