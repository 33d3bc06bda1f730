import { type Cause, wordSet } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const keywords =
  wordSet(`auto char do double enum extern float int long short signed sizeof static typedef union unsigned
  void while`);

const trigger = declaredNames(({ name, role }) => role === "callback-parameter" && keywords.has(name));

export const goCallbackCKeyword: Cause = {
  id: "go-callback-c-keyword",
  title: "A callback's parameter named like a keyword of C, such as `int`, breaks the Go package",
  severity: "build",
  explanation:
    "The Go target exports a function for each method of a callback, and escapes only Go's keywords in it. cgo " +
    "copies the names of its parameters into a C file.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger },
  witnesses: { go: ["0e19aaa6"] },
};
