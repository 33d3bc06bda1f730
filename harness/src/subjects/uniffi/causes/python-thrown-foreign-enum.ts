import { type Cause, shapes } from "../../cause-kit.js";

export const pythonThrownForeignEnum: Cause = {
  id: "python-thrown-foreign-enum",
  title: "An enum of another crate is no exception in Python, though a function throws it",
  severity: "wrong-value",
  explanation:
    "Whether an enum is an error is decided for each crate alone. The module of the crate that declares it has an " +
    "ordinary class, and Python can neither raise nor catch that.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: shapes((api) => {
      const thrown = api.signatures.flatMap(({ module, throws }) =>
        module === "dependent" && throws?.kind === "domain" ? [throws.name] : [],
      );
      const errors = api.errors.map((domain) => {
        const { plain, ...rest } = domain;
        return plain && thrown.includes(domain.name) ? rest : domain;
      });
      return errors.some((each, at) => each !== api.errors[at]) ? { ...api, errors } : undefined;
    }),
    // A consumer that names the class in an `except` clause loses a panic's message too.
    fails: ({ check, detail }) => check === "value" && detail.includes("TypeError"),
  },
  witnesses: { python: ["093b2920"] },
};
