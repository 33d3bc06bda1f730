import type { Signature } from "../../../model/interface.js";
import { typeText } from "../../../model/type.js";
import { type Cause, shapes } from "../../cause-kit.js";

function resultOf({ returns, throws }: Signature): string | undefined {
  return returns && throws && `${typeText(returns)} ${throws.kind === "domain" ? throws.name : "string"}`;
}

const trigger = shapes((api) => {
  const inMain = new Set(api.signatures.flatMap((each) => (each.module ? [] : (resultOf(each) ?? []))));
  const repeats = (each: Signature): boolean => each.module !== undefined && inMain.has(resultOf(each) ?? "");
  const moved = ({ module, ...signature }: Signature): Signature => signature;
  return api.signatures.some(repeats)
    ? { ...api, signatures: api.signatures.map((each) => (repeats(each) ? moved(each) : each)) }
    : undefined;
});

export const resultInTwoModules: Cause = {
  id: "result-in-two-modules",
  title: "Two bridge modules that return the same `Result` declare its C type twice",
  severity: "build",
  explanation:
    "A `Result` whose halves are not both pointers gets a C struct named after them. The generator writes each such " +
    "struct once for a module, and then joins the modules' headers into one file.",
  versions: ["0.1.59"],
  proof: { kind: "removal", trigger, fails: ({ detail }) => detail.includes("redefinition") },
  witnesses: { swift: ["50467dd1"] },
};
