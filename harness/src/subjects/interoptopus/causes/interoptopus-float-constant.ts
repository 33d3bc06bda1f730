import type { Kind } from "../../../model/cause.js";
import { type Value, floatNumber } from "../../../model/value.js";
import { type Cause, constants } from "../../cause-kit.js";

function numberOf(value: Value): number {
  return value.kind === "float" ? floatNumber(value.width, value.bits) : NaN;
}

const isNegativeZero = (value: Value): boolean => Object.is(numberOf(value), -0);
const overflows = (value: Value): boolean => numberOf(value) >= 2 ** 64 || numberOf(value) <= -(2 ** 63);

const fails: Kind = ({ symptom, detail }) => symptom.startsWith("to-rust float") || /too large/.test(detail);

export const interoptopusFloatConstant: Cause = {
  id: "interoptopus-float-constant",
  title: "A float constant that is a whole number is written as an integer",
  severity: "wrong-value",
  explanation:
    "A float constant is written with Rust's `Display`, which gives no decimal point for a whole number, so it is " +
    "read as an integer. `-0.0` becomes 0. A value beyond 64 bits overflows in C, and does not compile in C#.",
  versions: ["0.14.27"],
  proof: [
    {
      kind: "mend",
      lanes: ["c", "c-windows", "dotnet"],
      trigger: constants((value) => isNegativeZero(value) || overflows(value)),
      fails,
      edits: [{ file: /\.(h|cs)$/, anchor: /(const (?:float|double) [^;]* -?\d+);/, replacement: "$1.0;" }],
    },
    // Python's integers have no limit.
    {
      kind: "mend",
      lanes: ["python"],
      trigger: constants(isNegativeZero),
      fails,
      edits: [{ file: /\.py$/, anchor: / = -0$/m, replacement: "$&.0" }],
    },
  ],
  witnesses: {
    c: ["419c53b1", "45376e50", "5341d5f3", "54259635"],
    "c-windows": ["50be93f1", "566096d5", "61e0db48"],
    dotnet: ["3691c507", "765a933d", "a8b12b7f"],
    python: ["42be909f"],
  },
};
