import type { Callable, Field, Param, Throws, Variant } from "../../../model/interface.js";
import { type Type, customOf, listOf, setOf, timeTypes } from "../../../model/type.js";
import type { Printed } from "../../../support/rust-debug.js";
import { Gathered, Unmodelled, onlyOne, unnamedFieldsNote } from "../../projects/twinning.js";
import { withDefaults } from "./defaults.js";
import { all, headOf, nameOf, optional, part } from "./nodes.js";

const leaves: Readonly<Record<string, Type>> = {
  ...Object.fromEntries(
    (["8", "16", "32", "64"] as const).flatMap((bits) => [
      [`Int${bits}`, { kind: `i${bits}` }],
      [`UInt${bits}`, { kind: `u${bits}` }],
    ]),
  ),
  ...{ Float32: { kind: "f32" }, Float64: { kind: "f64" }, Boolean: { kind: "bool" } },
  ...{
    String: { kind: "string" },
    Bytes: { kind: "bytes" },
    Timestamp: timeTypes.timestamp,
    Duration: timeTypes.duration,
  },
};

/** How one callable is to be twinned. */
export interface Manner {
  /** Whether a trait that both sides can implement is the consumer's, or else Rust's. */
  readonly isForeign: boolean;
  readonly hasDefaults: boolean;
}

/** Builds the interface of one callable, from UniFFI's description of the types that it reaches. */
export class Slice extends Gathered {
  constructor(
    private readonly definitions: ReadonlyMap<string, readonly Printed[]>,
    private readonly manner: Manner,
    private readonly note: (text: string) => void,
  ) {
    super();
  }

  private definitionOf(name: string): Printed {
    return onlyOne(name, this.definitions.get(name));
  }

  private fields(nodes: readonly Printed[]): Field[] {
    return nodes.map((node) => ({ ...headOf(node), type: this.type(part(node, "ty")) }));
  }

  private defaulted<T extends Field>(fields: readonly T[], nodes: readonly Printed[]): readonly T[] {
    return this.manner.hasDefaults
      ? withDefaults(
          fields,
          nodes.map((node) => optional(node, "default")),
        )
      : fields;
  }

  private variants(definition: Printed): Variant[] {
    return all(definition, "variants").map((node, value) => {
      const nodes = all(node, "fields");
      const isTuple = nodes.some((field) => nameOf(field) === "");
      if (isTuple) this.note(unnamedFieldsNote(`${nameOf(definition)}.${nameOf(node)}`));
      const fields = isTuple
        ? nodes.map((field, at) => ({ name: `x${at}`, type: this.type(part(field, "ty")) }))
        : this.fields(nodes);
      return { ...headOf(node), value, fields };
    });
  }

  type(node: Printed): Type {
    const inner = (key = "inner_type"): Type => this.type(part(node, key));
    switch (node.name) {
      case "Optional":
        return { kind: "optional", inner: inner() };
      case "Sequence":
        return listOf(inner());
      case "Map":
        return { kind: "map", key: inner("key_type"), value: inner("value_type") };
      case "Set":
        return setOf(inner());
      case "Box":
        return { ...inner(), boxed: true };
      case "Custom":
        return customOf(nameOf(node), inner("builtin"));
      case "Record":
      case "Enum":
      case "Interface":
      case "CallbackInterface":
        return this.named(nameOf(node));
      default: {
        const leaf = leaves[node.name];
        if (leaf === undefined) throw new Unmodelled(`bindcheck does not know UniFFI's type ${node.name}`);
        return leaf;
      }
    }
  }

  /** `isReceiver` has a trait be Rust's, since the consumer calls it. */
  named(name: string, isReceiver = false): Extract<Type, { name: string }> {
    const definition = this.definitionOf(name);
    const head = headOf(definition);
    if (definition.name === "Record") {
      const nodes = all(definition, "fields");
      this.declare(name, "a value", () =>
        this.records.push({ ...head, fields: this.defaulted(this.fields(nodes), nodes) }),
      );
      return { kind: "record", name };
    }
    if (definition.name === "Enum") {
      const isError = part(definition, "shape").name === "Error";
      this.declare(name, "a value", () =>
        this.enums.push({ ...head, variants: this.variants(definition), ...(isError && { error: true }) }),
      );
      return { kind: "enum", name };
    }
    const imp = definition.fields.get("imp");
    const isTwoSided = imp?.name === "CallbackTrait" || imp?.items[0]?.name === "Both";
    const isForeign =
      imp === undefined || imp.items[0]?.name === "ForeignOnly" || (isTwoSided && this.manner.isForeign && !isReceiver);
    if (!isForeign || this.entered.get(name) === "an object") {
      this.declare(name, "an object", () =>
        this.objects.push({ ...head, ...(imp?.name !== "Struct" && { trait: true }) }),
      );
      return { kind: "object", name };
    }
    const form = imp === undefined ? "interface" : "trait";
    const methods = (): Callable[] => all(definition, "methods").map((method) => this.callable(method, false));
    this.declare(name, "a callback", () => this.callbacks.push({ ...head, methods: methods(), form }));
    return { kind: "callback", name };
  }

  private thrown(node: Printed): Throws {
    if (node.name !== "Enum") throw new Unmodelled("it throws what is no enum, and the model has no other errors");
    const name = nameOf(node);
    this.declare(name, "an error", () => {
      const definition = this.definitionOf(name);
      const shape = part(definition, "shape");
      const isFlat = shape.fields.get("flat")?.name === "true";
      if (isFlat) this.note(`${name} is a flat error. It is checked with its variants, and without its message.`);
      const codes = this.variants(definition).map((code) => ({
        ...code,
        value: code.value + 1,
        message: code.name,
        ...(isFlat && { fields: [] }),
      }));
      this.errors.push({ ...headOf(definition), codes, ...(shape.name === "Enum" && { plain: true }) });
    });
    return { kind: "domain", name };
  }

  callable(node: Printed, isRusts = true): Callable {
    const nodes = all(node, "inputs");
    const params = this.fields(nodes).map((field, at): Param => {
      const by = nodes[at]?.fields.get("pass_by")?.name ?? "Value";
      if (by !== "Value" && by !== "Ref") throw new Unmodelled("it changes an argument in place");
      const isLent =
        isRusts &&
        by === "Ref" &&
        field.type.custom === undefined &&
        /^(string|bytes|list|record|object)$/.test(field.type.kind);
      return { ...field, ...(isLent && { borrowed: true }) };
    });
    const [returns, throws] = [optional(node, "return_type"), optional(node, "throws")];
    return {
      ...headOf(node),
      params: isRusts ? this.defaulted(params, nodes) : params,
      ...(returns && { returns: this.type(returns) }),
      ...(throws && { throws: this.thrown(throws) }),
      ...(node.fields.get("is_async")?.name === "true" && { async: true }),
    };
  }
}
