import { readlink, rm, symlink } from "node:fs/promises";
import { join } from "node:path";
import type { Built } from "../../build/built.js";
import { consume } from "../../build/consume.js";
import { crateInterface } from "../../build/libraries.js";
import { libraryScript } from "../../build/targets.js";
import { controlTrial } from "../../model/control.js";
import type { Fault } from "../../model/fault.js";
import type { Interface, Signature } from "../../model/interface.js";
import { Script } from "../../protocol/script.js";
import { HarnessError, present } from "../../support/errors.js";
import { builtControl, controlLibrary, onceForLane } from "./control.js";
import { type Shown, layoutFault } from "./judge.js";

/** Another result leaves the arguments where they were, so a call that is let through is seen to arrive. */
function skewed(api: Interface): Interface {
  const change = (signature: Signature): Signature =>
    signature.probe || signature.owner?.role === "constructor"
      ? signature
      : { ...signature, returns: { kind: signature.returns?.kind === "u8" ? "i8" : "u8" } };
  return { ...api, signatures: api.signatures.map(change) };
}

function scriptOf({ members }: Built): Script {
  const { api, trial } = present(members[0], "a member");
  const script = new Script(false);
  for (const scenario of trial.scenarios.slice(0, 1)) script.add(api, scenario);
  return script;
}

async function callArrives(built: Built): Promise<boolean> {
  const { traces } = await consume(built, scriptOf(built), false);
  return [...traces.library.values()].flat().some((line) => line.startsWith("args"));
}

async function relink(link: string, target: string): Promise<void> {
  await rm(link);
  await symlink(target, link);
}

/** Some bindings look at the library only when they are first called, so a refusal is a call that does not arrive. */
const acceptsSkew = onceForLane(async (batch): Promise<boolean> => {
  const built = await builtControl(batch);
  if (!(await callArrives(built)))
    throw new HarnessError("Version skew cannot be tried: a call of fn0() fails as it is.");
  const [, changed] = await controlLibrary(batch, skewed(controlTrial.api));
  const link = join(built.folder, "lib");
  const own = await readlink(link);
  await relink(link, join(changed, "lib"));
  return callArrives(built).finally(() => relink(link, own));
});

function shown(built: Built): Shown {
  const { crateBuilder, input, plan } = built;
  const source = present(
    crateBuilder.crateFiles(crateInterface(skewed(plan.whole), input, crateBuilder.subject.dialect))["src/lib.rs"],
    "the source",
  );
  const script = [
    "cp run/changed.rs crate/src/lib.rs",
    libraryScript("shared", [], built.lane.platform),
    "run_consumer || true",
    'if grep -s " args" run/library.trace; then echo "The call reached the changed library."; reproduced; fi',
  ];
  return { files: { ...scriptOf(built).files(), "changed.rs": source }, script: script.join("\n") };
}

export async function versionSkew(built: Built): Promise<Fault[]> {
  if (!(await acceptsSkew(built))) return [];
  const title = "the bindings accept a library built for another interface";
  return [layoutFault(title, "The library's function has another result, and is called all the same.", shown(built))];
}
