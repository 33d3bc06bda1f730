import type { Cause } from "../../cause-kit.js";
import { spelling } from "./casing.js";
import { type Role, declaredNames, memberRoles, variantRoles } from "../../declared-names.js";

/** Dart and Go put the type's name before these, and a JavaScript class may have a number for a method's name. */
const harmless: Readonly<Record<string, readonly Role[]>> = {
  dart: ["data-variant"],
  go: ["static", ...variantRoles],
  node: memberRoles,
  wasm: memberRoles,
};

export const underscoreDigitName: Cause = {
  id: "underscore-digit-name",
  title: "A name such as `_1` loses its underscore, and starts with a digit",
  severity: "build",
  explanation: "Changing a name's case strips its leading underscores, so `_1` becomes `1`, which is no identifier.",
  versions: ["0.3.0", "0.4.0", "0.26.0"],
  proof: {
    kind: "removal",
    versions: "0.26.x",
    trigger: declaredNames(
      (declared, language) => /^\d/.test(spelling(declared, language)) && !harmless[language]?.includes(declared.role),
    ),
  },
  witnesses: {
    cpp: ["0569c31d"],
    dart: ["278cd8c2"],
    dotnet: ["b8a72aec"],
    go: ["8728f36a"],
    kotlin: ["0c430ae7"],
    node: ["fed20e3e"],
    python: ["27b6e8a0", "a60aaaea"],
    ruby: ["80a5f1ae"],
    swift: ["d055e0e3"],
    wasm: ["2bf05c77"],
  },
};
