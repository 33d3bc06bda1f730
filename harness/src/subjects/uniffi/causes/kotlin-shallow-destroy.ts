import { type Cause, types } from "../../cause-kit.js";

const isContainer = (slot: string | undefined): boolean => slot === "list" || slot === "map-value";

export const inNestedContainers = types(({ type, slots }) => {
  const [outer, inner] = slots.filter((slot) => !["optional", "custom", "box"].includes(slot)).slice(-2);
  const holdsObjects = type.kind === "object" || type.kind === "record" || type.kind === "enum";
  return slots[0] === "result" && holdsObjects && isContainer(outer) && isContainer(inner)
    ? { kind: "i32" }
    : undefined;
});

export const kotlinShallowDestroy: Cause = {
  id: "kotlin-shallow-destroy",
  title: "A Kotlin record's `destroy()` skips the objects in a container inside a container",
  severity: "leak",
  explanation:
    "`Disposable.destroy` releases the items of a list and the values of a map, but does not look into an item " +
    "that is itself a list or a map. Those objects wait for the collector.",
  avoid: "Put the inner container in a record.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger: inNestedContainers },
  witnesses: { kotlin: ["acf1906b"] },
};
