import type { Proof } from "../../../model/cause.js";
import { type Call, callsOf, mapCalls } from "../../../model/scenario.js";
import { Coercion } from "../../../shrink/coerce.js";
import { type Cause, scenarios } from "../../cause-kit.js";
import { isInitialiser } from "../capabilities.js";

/** A constructor throws the first, and a static factory the second. */
const fixedTexts = ["Constructor failed", "Factory constructor failed"];

const failingInitialiser = scenarios((scenario, api) => {
  const fails = ({ signature, reply }: Call): boolean =>
    reply.kind === "error" && api.signatures.some((each, at) => at === signature && isInitialiser(each));
  if (!callsOf(scenario).some(fails)) return undefined;
  const plain = new Coercion(api, api, scenario, 0);
  return mapCalls(scenario, (call) => (fails(call) ? plain.returning(call) : call));
});

function messageBecomes(text: string): Proof {
  return {
    kind: "prediction",
    value: (_, { callable, slots }) =>
      slots.length === 0 && isInitialiser(callable) ? { kind: "string", value: text } : undefined,
  };
}

export const boltffiJavaConstructorError: Cause = {
  id: "boltffi-java-constructor-error",
  title: "The error of a constructor is replaced by a fixed text in Java",
  severity: "wrong-value",
  explanation:
    "A Java constructor or static factory catches the library's error, and throws a `RuntimeException` with a " +
    "fixed text. The error's variant and fields, or its message, are lost, though every other call gives them.",
  versions: ["0.32.1"],
  proof: [
    {
      kind: "removal",
      trigger: failingInitialiser,
      fails: ({ symptom }) => fixedTexts.some((text) => symptom === `from-rust error arrives as a failure: ${text}`),
    },
    ...fixedTexts.map(messageBecomes),
  ],
  witnesses: { java: ["bf10f97f"] },
};
