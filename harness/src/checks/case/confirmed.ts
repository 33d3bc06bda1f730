import type { Member } from "../../build/batch.js";
import type { Plan } from "../../languages/plan.js";
import { withByteValues } from "../../model/custom-bytes.js";
import type { Case } from "../../model/fault.js";
import { serialsIn } from "../../model/features.js";
import { inputsOf, keyOf } from "../../model/interface.js";
import type { Mend } from "../../model/mend.js";
import type { Finding } from "../../model/results/report.js";
import { callsOf } from "../../model/scenario.js";
import { valueSize } from "../../model/size.js";
import { present } from "../../support/errors.js";

export interface Confirmed extends Case {
  /** Whether the consumer that showed the fault had its arguments in its source. */
  readonly writtenOut: boolean;
  readonly intermittent?: Finding["intermittent"];
  /** The mends of known causes that the fault was seen with. Its case applies them too. */
  readonly mends?: readonly Mend[];
  /** Those of its own cause, which remove the fault. */
  readonly ownMends?: readonly Mend[];
}

export const longestLiteral = 300;

/** The arguments that can stand in a consumer's source: those of a signature's only call, if they are short and plain. */
export function literalArguments({ api, trial }: Member): Plan["writtenOut"] {
  const calls = trial.scenarios.flatMap((scenario) => callsOf(withByteValues(api, scenario)));
  return new Map(
    calls.flatMap(({ signature: place, args }) => {
      const signature = present(api.signatures[place], "a called signature");
      const isPlain = serialsIn(args, "object").length + serialsIn(args, "callback").length === 0;
      const isOnly = calls.filter((call) => call.signature === place).length === 1;
      const given = args.filter((_, at) => inputsOf(signature)[at]?.default === undefined);
      const fits = given.length > 0 && given.every((value) => valueSize(value) < longestLiteral);
      return isPlain && isOnly && fits ? [[keyOf(signature), given] as const] : [];
    }),
  );
}
