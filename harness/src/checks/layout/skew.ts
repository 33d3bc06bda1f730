import { rm, symlink } from "node:fs/promises";
import { join } from "node:path";
import { type Member, pack } from "../../engine/batch.js";
import { controlTrial } from "../../engine/isolate.js";
import { Assembly, planOf } from "../../engine/produce/assembly.js";
import type { Built } from "../../engine/produce/built.js";
import { libraryScript } from "../../engine/produce/forge.js";
import { crateInterface } from "../../engine/produce/libraries.js";
import type { Interface, Signature } from "../../model/interface.js";
import { Script } from "../../protocol/script.js";
import { present } from "../../support/errors.js";
import { consume } from "../consume.js";
import type { Fault } from "../fault.js";
import { type Shown, layoutFault } from "./judge.js";

/** Another result leaves the arguments where they were, so a call that is let through is seen to arrive. */
function skewed(api: Interface): Interface {
  const change = (signature: Signature): Signature =>
    signature.probe || signature.owner?.role === "constructor"
      ? signature
      : { ...signature, returns: { kind: signature.returns?.kind === "u8" ? "i8" : "u8" } };
  return { ...api, signatures: api.signatures.map(change) };
}

function scriptOf({ api, trial }: Member): Script {
  const script = new Script(false);
  for (const scenario of trial.scenarios.slice(0, 1)) script.add(api, scenario);
  return script;
}

async function callArrives(built: Built, member: Member): Promise<boolean> {
  const { traces } = await consume(built, scriptOf(member), false);
  return [...traces.library.values()].flat().some((line) => line.startsWith("args"));
}

/** Some bindings look at the library only when they are first called, so a refusal is a call that does not arrive. */
async function trySkew({ venue, forge, lane }: Built): Promise<"refused" | "accepted" | "untried"> {
  const memberOf = (api: Interface): Member =>
    present(pack([{ ...controlTrial, api }], forge.subject.dialect)[0]?.[0], "the control");
  const member = memberOf(controlTrial.api);
  const right = await venue.libraries.of([member]);
  const wrong = await venue.libraries.of([memberOf(skewed(controlTrial.api))]);
  if (right.fault || wrong.fault) return "untried";
  const built = await Assembly.begin(venue, lane, [member], planOf([member]), "rust", right.folder);
  if ((await new Assembly(built).advanceTo("build")) || !(await callArrives(built, member))) return "untried";
  await rm(join(built.folder, "lib"));
  await symlink(join(wrong.folder, "lib"), join(built.folder, "lib"));
  return (await callArrives(built, member)) ? "accepted" : "refused";
}

function shown({ forge, input }: Built, member: Member): Shown {
  const source = present(forge.crateFiles(crateInterface(skewed(member.api), input))["src/lib.rs"], "the source");
  const script = [
    "cp run/changed.rs crate/src/lib.rs",
    libraryScript("shared"),
    "consume || true",
    'if grep -s " args" run/library.trace; then echo "The call reached the changed library."; exit 1; fi',
  ];
  return { files: { ...scriptOf(member).files(), "changed.rs": source }, script: script.join("\n") };
}

const verdicts = new WeakMap<Built["venue"], ReturnType<typeof trySkew>>();

/** Tried once for each lane, on the least interface, since another library for a whole batch would cost a build. */
export async function versionSkew(built: Built): Promise<Fault[]> {
  const verdict = verdicts.get(built.venue) ?? trySkew(built);
  verdicts.set(built.venue, verdict);
  const fault = (title: string, detail: string): Fault =>
    layoutFault(title, detail, shown(built, present(built.members[0], "a member")));
  switch (await verdict) {
    case "refused":
      return [];
    case "accepted":
      return [fault("the bindings accept a library built for another interface", "Its function has another result.")];
    case "untried":
      return [
        { ...fault("version skew could not be tried", "A call of `fn fn0()` fails as it is."), blame: "harness" },
      ];
  }
}
