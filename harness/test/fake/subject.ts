import type { Consumer } from "../../src/languages/consumer.js";
import type { Capabilities, TypeClass } from "../../src/model/capabilities.js";
import type { Cause } from "../../src/model/cause.js";
import { leafKinds } from "../../src/model/type.js";
import { type Resolved, resolveSubject } from "../../src/subjects/resolve.js";
import type { Lane, Subject } from "../../src/subjects/subject.js";

const all: readonly TypeClass[] = [...leafKinds, "custom", "optional", "list", "map", "record", "enum"];

const capabilities: Capabilities = {
  features: ["errors", "untyped-errors", "enum-values"],
  holds: {
    ...{ param: all, result: all, field: all, "error-field": leafKinds, optional: all, list: all, "map-value": all },
    "map-key": ["i32", "u8", "string"],
    custom: ["i32", "string"],
  },
  maxParams: 3,
};

const unused = () => {
  throw new Error("The fake world builds nothing.");
};

function lane(target: string): Lane {
  const consumer = { toolchain: target, reserved: ["from", "class"], limits: [] } as unknown as Consumer;
  return { consumer, target };
}

/** A subject that exists only in the fake world, with these causes in its catalogue. */
export function fakeSubject(
  causes: readonly Cause[] = [],
  options: Capabilities["options"] = [],
  more: Capabilities["features"] = [],
): Resolved {
  const lanes = { c: lane("c"), python: lane("python") };
  const dialect = {
    capabilities: { ...capabilities, features: [...capabilities.features, ...more], options },
    lanes,
    install: unused,
    crate: unused,
    generate: unused,
  };
  const subject: Subject = {
    ...{ name: "fake", defaultVersion: "1.0.0", mainCrate: "fake", causes },
    dialects: [{ versions: "*", dialect }],
  };
  return resolveSubject("fake", [subject]);
}
