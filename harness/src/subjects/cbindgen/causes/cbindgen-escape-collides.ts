import type { Cause } from "../../cause-kit.js";

export const cbindgenEscapeCollides: Cause = {
  id: "cbindgen-escape-collides",
  title: "two names that collide, as field: the generated code does not compile: a name is declared twice",
  severity: "build",
  explanation: "A keyword is escaped with a trailing underscore, even where another field has that name already.",
  versions: ["0.29.4"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["1cae2038"] },
};
