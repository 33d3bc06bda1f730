import { isNeutral } from "../../../model/neutral-names.js";
import { snake } from "../../heck-names.js";
import { type Cause, collisions, namesFound, scopesOf } from "../../cause-kit.js";
import { cased, escapedInRuby } from "./spelling.js";

const spelledAlike = namesFound((api, language) =>
  scopesOf(api).flatMap((scope) => {
    const spelt = scope.map((each) => cased(api, each, language));
    return scope.filter(
      ({ name }, at) => !isNeutral(name) && spelt.some((other, place) => place !== at && other === spelt[at]),
    );
  }),
);

export const namesCollideAfterCasing: Cause = {
  id: "names-collide-after-casing",
  title: "Two names such as `a_b` and `aB` become one in the bindings",
  severity: "build",
  explanation:
    "Two names that differ in Rust, such as `a_b` and `aB`, become one when their case is changed, and nothing " +
    "refuses them. Ruby allows two parameters of one name if it starts with an underscore, so for `class` and " +
    "`class_` the bindings load, and pass one argument twice.",
  versions: ["0.33.0"],
  proof: [
    { kind: "removal", trigger: spelledAlike, fails: ({ stage }) => stage === "compile" || stage === "load" },
    {
      kind: "removal",
      lanes: ["ruby"],
      trigger: collisions((name, position) =>
        position === "parameter" && escapedInRuby.has(snake(name)) ? snake(name) : undefined,
      ),
      fails: ({ check }) => check === "value",
    },
  ],
  witnesses: { kotlin: ["a037d4dc"], python: ["97b972af"], ruby: ["5b5be0fa", "9bda2945"], swift: ["e10c9af8"] },
};
