import { folded } from "../neutral-names.js";
import { type Leaf, type Prototype, type Shape, type Struct, leavesOf, sizeOf } from "./shape.js";

/** A step from a function into the types that it was declared with. */
export type Step =
  | { readonly kind: "parameter"; readonly place: number }
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "result" | "target" };

interface Pair<T> {
  readonly library: T;
  readonly declared: T;
}

/** `library` and `declared` are the innermost types that differ, and `path` leads to the declared one. */
export interface Difference extends Pair<Shape> {
  readonly what: "count" | "kind" | "width" | "sign" | "size" | "alignment" | "fields" | "order";
  readonly path: readonly Step[];
  /** The function or struct that shows it best. */
  readonly within: Pair<Prototype> | Pair<Struct>;
}

type Place = Pick<Difference, "path" | "within">;

function further({ path, within }: Place, ...steps: Step[]): Place {
  return { path: [...path, ...steps], within };
}

function stepsTo({ path }: Leaf): Step[] {
  return path.map((name) => ({ kind: "field", name }));
}

/** Wrappers such as `ManuallyDrop` and `NonNull` cross as the one field that they hold. */
function unwrapped(shape: Shape): Leaf {
  const [only, other] = shape.kind === "struct" ? shape.fields : [];
  if (!only || other || sizeOf(only.shape) !== sizeOf(shape)) return { path: [], offset: 0, shape };
  const inner = unwrapped(only.shape);
  return { ...inner, path: [only.name, ...inner.path] };
}

function isByte(shape: Shape): boolean {
  return shape.kind === "integer" && shape.size === 1;
}

function namesOf(struct: Struct): string[] {
  return leavesOf(struct).map(({ path }) => folded(path.at(-1) ?? ""));
}

function nameSetOf(struct: Struct): string {
  return namesOf(struct).sort().join();
}

/** Bindings may spell an array as a field for each item, and an enum with data as a tag and a union. */
function joinedInBlocks(declared: readonly Leaf[], library: readonly Leaf[]): readonly Leaf[] {
  return library.reduce((leaves, { offset, shape }) => {
    if (shape.kind !== "block") return leaves;
    const inside = leaves.filter(
      (leaf) => leaf.offset >= offset && leaf.offset + sizeOf(leaf.shape) <= offset + shape.size,
    );
    const [first, ...rest] = inside;
    if (rest.length === 0) return leaves;
    return leaves.flatMap((leaf) => (rest.includes(leaf) ? [] : leaf === first ? { ...leaf, shape } : leaf));
  }, declared);
}

function scalarDifference(library: Shape, declared: Shape): Difference["what"] | undefined {
  const classOf = (shape: Shape, other: Shape): Shape["kind"] => {
    if (shape.kind === "bool") return "integer";
    if (shape.kind === "integer" && shape.address && other.kind === "pointer") return "pointer";
    return other.kind === "block" && sizeOf(shape) > 0 ? "block" : shape.kind;
  };
  if (classOf(library, declared) !== classOf(declared, library)) return "kind";
  if (sizeOf(library) !== sizeOf(declared)) return "width";
  if (library.kind !== "integer" || declared.kind !== "integer") return undefined;
  const areKnown = library.signed !== undefined && declared.signed !== undefined;
  return areKnown && library.signed !== declared.signed ? "sign" : undefined;
}

/** Finds the differences that can do harm between the library's functions and one side's declarations of them. */
export class Comparison {
  private readonly structsByNames = new Map<string, Struct[]>();

  constructor(structs: readonly Struct[] = []) {
    for (const struct of structs) {
      const names = nameSetOf(struct);
      this.structsByNames.set(names, [...(this.structsByNames.get(names) ?? []), struct]);
    }
  }

  functions(library: Prototype, declared: Prototype, path: readonly Step[] = []): Difference[] {
    const place = { path, within: { library, declared } };
    if (library.params.length !== declared.params.length) return [{ ...place, what: "count", library, declared }];
    return [
      ...library.params.flatMap((param, at) =>
        this.values(param, declared.params[at] ?? param, further(place, { kind: "parameter", place: at })),
      ),
      ...this.values(library.result, declared.result, further(place, { kind: "result" })),
    ];
  }

  private values(ours: Shape, theirs: Shape, outer: Place): Difference[] {
    const inner = unwrapped(theirs);
    const [library, declared] = [unwrapped(ours).shape, inner.shape];
    const place = further(outer, ...stepsTo(inner));
    if (library.kind === "struct" && declared.kind === "struct") return this.structs(library, declared, place.path);
    if (library.kind === "function" && declared.kind === "function")
      return this.functions(library, declared, place.path);
    if (library.kind === "pointer" && declared.kind === "pointer")
      return this.targets(library.target, declared.target, further(place, { kind: "target" }));
    const what = scalarDifference(library, declared);
    // Padding keeps one of two like structs from being a mere wrapper. Then it is their sizes that differ.
    const isLopsided = what === "kind" && (library.kind === "struct" || declared.kind === "struct");
    if (isLopsided && ours.kind === "struct" && theirs.kind === "struct" && sizeOf(ours) !== sizeOf(theirs))
      return this.structs(ours, theirs, outer.path);
    return what ? [{ ...place, what, library, declared }] : [];
  }

  /** Either side may leave open what a pointer points to, and bytes may stand for anything. */
  private targets(library: Shape, declared: Shape, place: Place): Difference[] {
    if (library.kind === "void" || isByte(library)) return [];
    if (declared.kind !== "void") return this.values(library, declared, place);
    // A struct that the bindings lay over an untyped pointer is known by its fields' names, unless it is generic.
    if (library.kind !== "struct" || library.name.includes("<") || library.fields.length < 2) return [];
    const twins = this.structsByNames.get(nameSetOf(library)) ?? [];
    const verdicts = twins.map((twin) => this.structs(library, twin, place.path));
    return verdicts.some(({ length }) => length === 0) ? [] : (verdicts[0] ?? []);
  }

  /** A field of the wrong width or offset moves all that follow it, so those are passed over. */
  private structs(library: Struct, declared: Struct, path: readonly Step[]): Difference[] {
    const place = { path, within: { library, declared } };
    const whole = (what: Difference["what"]): Difference[] => [{ ...place, what, library, declared }];
    const ours = leavesOf(library);
    const theirs = joinedInBlocks(leavesOf(declared), ours);
    if (nameSetOf(library) === nameSetOf(declared) && namesOf(library).join() !== namesOf(declared).join())
      return whole("order");
    if (ours.length !== theirs.length) return whole("fields");
    const found: Difference[] = [];
    for (const [at, leaf] of ours.entries()) {
      const twin = theirs[at] ?? leaf;
      found.push(...this.values(leaf.shape, twin.shape, further(place, ...stepsTo(twin))));
      if (sizeOf(leaf.shape) !== sizeOf(twin.shape)) return found;
      if (leaf.offset !== twin.offset) return [...found, ...whole("fields")];
    }
    if (library.size !== declared.size) return [...found, ...whole("size")];
    const isMisaligned = library.align && declared.align && library.align !== declared.align;
    return isMisaligned ? [...found, ...whole("alignment")] : found;
  }
}
