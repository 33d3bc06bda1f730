import type { Param } from "../../../model/interface.js";
import { type Cause, signatures } from "../../cause-kit.js";

const isReference = ({ borrowed, type }: Param): boolean => borrowed === true && type.kind !== "object";

function owned(param: Param): Param {
  const { borrowed: _, ...rest } = param;
  return isReference(param) ? rest : param;
}

export const asyncReferenceRefused: Cause = {
  id: "async-reference-refused",
  title: "An async function that takes a `&str`, as the manual's do, is refused",
  severity: "build",
  explanation: "The macro stops with `async reference parameter` for a reference to anything but an object.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: signatures((each) =>
      each.async && each.params.some(isReference) ? { ...each, params: each.params.map(owned) } : undefined,
    ),
  },
  witnesses: { all: ["f0347799"] },
};
