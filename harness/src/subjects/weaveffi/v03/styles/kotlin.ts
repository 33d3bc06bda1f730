import type { Carrier } from "../../../../languages/carrier.js";
import { jniGlue } from "../../../../languages/jni.js";
import { kotlin } from "../../../../languages/kotlin/consumer.js";
import { type PlacedType, placedTypes } from "../../../../model/reach.js";
import { isLeaf } from "../../../../model/type.js";
import type { Lane } from "../../../subject.js";
import { pascal, prefixedName } from "../abi.js";
import { noCancellation, withinHeader } from "./wrappers.js";

const type = (name: string): string => `com.weaveffi.${name}`;

function inLong(unsigned: string): Carrier {
  return { type: "Long", wrap: (value) => `${value}.toLong()`, unwrap: (value) => `${value}.to${unsigned}()` };
}

/** Whether the API gives it a type of its own, and not the bare number or array of the C ABI. */
function isWrapped({ type: each, slot }: PlacedType): boolean {
  if (each.kind === "enum") return slot === "param" || slot === "result";
  if (each.kind === "list") return isLeaf(each.item) && each.item.kind !== "string" && each.item.kind !== "bytes";
  return each.kind !== "record" && each.kind !== "iterator";
}

export const kotlinLane: Lane = {
  target: "android",
  without: noCancellation,
  refuses: (signature, api) =>
    placedTypes(api, [signature]).every(isWrapped)
      ? withinHeader(signature, api)
      : "bindcheck's consumer does not use what the Kotlin API leaves bare: structs, inner enums, iterators and arrays of references.",
  consumer: kotlin({
    ...jniGlue("weaveffi", "-I c generated/src/main/cpp/weaveffi_jni.c"),
    sources: "generated/src/main/kotlin",
    load: 'Class.forName("com.weaveffi.WeaveFFI")',
    type,
    member: (name) => name,
    carriers: { u32: inLong("UInt"), u64: inLong("ULong") },
    variant: (declaration, { name }) => `${type(declaration.name)}.${name}`,
    errorClass: (_, { name }) => `${type("WeaveFFIException")}.${pascal(name)}`,
    primitiveArrays: true,
    callee: (signature) => `${type("WeaveFFI")}.${prefixedName(signature)}`,
    messages: ["is Exception -> error.message.orEmpty()"],
    errorsHaveMessages: true,
    release: "(value as AutoCloseable).close()",
  }),
};
