import { type Signature, inputsOf } from "../../../model/interface.js";
import { type Type, isScalar, timeOf } from "../../../model/type.js";
import { type Cause, signatures } from "../../cause-kit.js";

const registers = 8;
const word = 8;

function isBuffer(type: Type): boolean {
  return timeOf(type) !== undefined || !(isScalar(type) || type.kind === "object" || type.kind === "callback");
}

/** What an argument adds to the reserve, beyond its copy. */
function reserved(type: Type): number {
  return isBuffer(type) ? 0 : isScalar(type) && !type.kind.endsWith("64") ? 4 : word;
}

/** Padding may make up for a little of what is lacking. */
function overflows(signature: Signature): boolean {
  const status: Type[] = signature.async ? [] : [{ kind: "u64" }];
  const types = [...inputsOf(signature).map(({ type }) => type), ...status];
  const floats = types.filter(({ kind }) => kind === "f32" || kind === "f64").length;
  const stacked = Math.max(0, floats - registers) + Math.max(0, types.length - floats - registers);
  return types.some(isBuffer) && stacked * word > types.reduce((sum, type) => sum + reserved(type), 0);
}

function shortened(signature: Signature): Signature {
  return overflows(signature) ? shortened({ ...signature, params: signature.params.slice(0, -1) }) : signature;
}

const trigger = signatures((signature) => (overflows(signature) ? shortened(signature) : undefined));

export const libffiStackedBuffers: Cause = {
  id: "libffi-stacked-buffers",
  title: "On 64-bit ARM, Python garbles a string or a container that comes after eight other arguments",
  severity: "memory",
  explanation:
    "The fault is libffi 3.4.8's, and shows with C and ctypes alone. A `RustBuffer` is passed as a pointer to a copy. " +
    "libffi reserves stack for each argument's own size, but needs it for the copies and for the arguments that the " +
    "registers do not hold, so those overwrite the last copies.",
  avoid: "Put the arguments in a record.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger, fails: ({ stage, check }) => stage === "inspect" && check !== "layout" },
  witnesses: { python: ["ad4c6252"] },
};
