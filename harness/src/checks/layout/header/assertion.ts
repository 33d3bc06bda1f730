import { failingStep } from "../../../build/failing-step.js";
import { probeFiles } from "../../../languages/layout-probes.js";
import type { Difference, Step } from "../../../model/layout/compare.js";
import { type Shape, leavesOf, sizeOf } from "../../../model/layout/shape.js";
import { sourceText } from "../../../support/code.js";
import type { Shown } from "../judge.js";

function typeAfter(type: string, step: Step): string {
  switch (step.kind) {
    case "parameter":
      return `bindcheck::Parameter<${type}, ${step.place}>`;
    case "result":
      return `bindcheck::Result<${type}>`;
    case "target":
      return `bindcheck::Target<${type}>`;
    case "field":
      return `decltype(${type}::${step.name})`;
  }
}

/** What holds of `Declared` once it is like the library's type. */
function conditions({ what, library, declared }: Difference): string[] {
  const sized = `sizeof(Declared) == ${sizeOf(library)}`;
  switch (library.kind) {
    case "void":
      return ["std::is_void_v<Declared>"];
    case "function":
      return [`bindcheck::Signature<Declared>::count == ${library.params.length}`];
    case "integer":
      return [sized, "std::is_integral_v<Declared> || std::is_enum_v<Declared>"].concat(
        what === "sign" ? `std::is_signed_v<Declared> == ${library.signed}` : [],
      );
    case "bool":
    case "block":
      return [sized];
    case "float":
      return [sized, "std::is_floating_point_v<Declared>"];
    case "pointer":
      return ["std::is_pointer_v<Declared>"];
    case "struct":
      return ["std::is_class_v<Declared>", sized, `alignof(Declared) == ${library.align}`].concat(
        offsets(library, declared, what === "order"),
      );
  }
}

function offsets(library: Shape, declared: Shape, byName: boolean): string[] {
  const [ours, theirs] = [leavesOf(library), declared.kind === "struct" ? leavesOf(declared) : []];
  return ours.flatMap(({ path, offset }, at) => {
    const named = theirs.find((leaf) => leaf.path.at(-1) === path.at(-1));
    // A field that the header lacks is asked for by the library's name for it.
    const twin = byName || ours.length !== theirs.length ? (named?.path ?? path.slice(-1)) : theirs[at]?.path;
    return twin ? `offsetof(Declared, ${twin.join(".")}) == ${offset}` : [];
  });
}

/** C cannot name the type of a parameter, so the library's measures are asserted in C++. */
export function assertion(
  compiler: string,
  header: string,
  options: string,
  symbol: string,
  difference: Difference,
): Shown {
  const source = sourceText([
    ['#include "layout.hpp"', `#include "../generated/${header}"`],
    `using Declared = ${difference.path.reduce(typeAfter, `decltype(${symbol})`)};`,
    conditions(difference).map((condition) => `static_assert(${condition}, "as Rust measures it");`),
  ]);
  return {
    files: { ...probeFiles("layout.hpp"), "layout.cpp": source },
    script: failingStep(
      `${compiler} -std=c++17 -w${options} -fsyntax-only -D_Nonnull= -D_Nullable= run/layout.cpp`,
      "static assertion failed|as Rust measures it|has no member named",
    ),
  };
}
