import { artifactFiles } from "../../../../languages/consumer.js";
import type { RecordDecl, Signature } from "../../../../model/interface.js";
import { HarnessError } from "../../../../support/errors.js";
import type { Lane } from "../../../subject.js";
import { hasBuilder, makerOf, outgrowsHeader } from "../abi.js";

/** A fault of the C ABI itself is tried once, where nothing stands between the header and the consumer. */
export const withinHeader: NonNullable<Lane["refuses"]> = (signature, api) =>
  outgrowsHeader(signature, api)
    ? "The C header has no slot for a length or an absence in this shape. The lane c tries it, and reports that."
    : undefined;

export const noCancellation: Lane["without"] = {
  cancellation: "its wrappers pass no token, and only the C header offers one.",
};

/** For a style's members that stand for what this dialect does not have. */
export function absent(): never {
  throw new HarnessError("WeaveFFI 0.3 has no enums with data, and its wrappers no callbacks");
}

/** The bindings load the library by a fixed name. */
export const libraryAlias = [
  `ln -sf ../lib/${artifactFiles.shared} build/${artifactFiles.shared.replace("probe", "weaveffi")}`,
  'export LD_LIBRARY_PATH="$PWD/build" DYLD_LIBRARY_PATH="$PWD/build"',
].join("\n");

/** How a language spells the two ways to make a struct. */
export interface Making {
  callee(maker: Signature): string;
  builder(struct: string): string;
  setter(field: string): string;
  readonly build: string;
}

export function recordMaker(making: Making): (record: RecordDecl, values: readonly string[]) => string {
  return (record, values) => {
    if (!hasBuilder(record)) return `${making.callee(makerOf(record))}(${values.join(", ")})`;
    const setters = record.fields.map(({ name }, place) => `${making.setter(name)}(${values[place]})`);
    return [making.builder(record.name), ...setters, making.build].join(".");
  };
}
