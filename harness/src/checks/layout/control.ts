import { type Member, pack } from "../../build/batch.js";
import { BindingsBuild, planOf } from "../../build/bindings-build.js";
import type { Built } from "../../build/built.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import { controlTrial } from "../../model/control.js";
import type { Interface } from "../../model/interface.js";
import { HarnessError, present } from "../../support/errors.js";

/** Shares the first answer among all the batches of a lane. */
export function onceForLane<T>(work: (built: Built) => Promise<T>): (built: Built) => Promise<T> {
  const answers = new WeakMap<LaneSetup, Promise<T>>();
  return (built) => {
    const answer = answers.get(built.setup) ?? work(built);
    answers.set(built.setup, answer);
    return answer;
  };
}

/** The control's trial with this interface, and the folder of its library. */
export async function controlLibrary({ setup, crateBuilder }: Built, api: Interface): Promise<[Member, string]> {
  const member = present(pack([{ ...controlTrial, api }], crateBuilder.subject.dialect)[0]?.[0], "the control");
  const library = await setup.libraries.of([member]);
  if (library.fault) throw new HarnessError(`The library of one function does not build:\n${library.fault.detail}`);
  return [member, library.folder];
}

/** The least interface, built. What needs a second library is tried on it, since one for a batch would cost a build. */
export const builtControl = onceForLane(async (batch): Promise<Built> => {
  const [member, folder] = await controlLibrary(batch, controlTrial.api);
  const built = await BindingsBuild.begin(batch.setup, batch.lane, [member], planOf([member]), "rust", folder);
  const fault = await new BindingsBuild(built, "control").advanceTo("build");
  if (fault) throw new HarnessError(`The bindings of one function do not build:\n${fault.detail}`);
  return built;
});
