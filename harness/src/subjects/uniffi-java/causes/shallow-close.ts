import { wrapperOf } from "../../../model/type.js";
import { type Cause, anyOf, types } from "../../cause-kit.js";
import { inNestedContainers } from "../../uniffi/causes/kotlin-shallow-destroy.js";

const inCustomTypes = types(({ type, slots, holders }) => {
  const isWrapped = [type, ...holders].some((each) => wrapperOf(each));
  return slots[0] === "result" && slots.length > 1 && type.kind === "object" && isWrapped ? { kind: "i32" } : undefined;
});

export const shallowClose: Cause = {
  id: "shallow-close",
  title: "A record's `close()` skips the objects in a custom type, or in a container inside a container",
  severity: "leak",
  explanation:
    "`AutoCloseableHelper` closes a field, and the items of a list or a map, where they are `AutoCloseable`. A custom " +
    "type is a Java record that is not, and neither is an inner container. Their objects wait for the collector.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger: anyOf(inCustomTypes, inNestedContainers) },
  witnesses: { java: ["1e71689f"] },
};
