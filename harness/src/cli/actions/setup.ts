import { defaults } from "../../commands/settings.js";
import { setup } from "../../runners/setup.js";
import { chosenLanes } from "../chosen-lanes.js";
import { interruptible } from "../interrupt.js";
import type { Flags } from "../options.js";
import { notify } from "../print.js";
import { choicesOf } from "../settings.js";

export async function setupCommand({ yes = false, ...flags }: Flags & { readonly yes?: boolean }): Promise<number> {
  const { subjects = [defaults.subject], languages, images = {}, engine } = await choicesOf(flags);
  const lanes = chosenLanes({ subjects, languages }).flatMap((listed) => listed.lanes);
  const needed = new Set(["rust" as const, ...lanes.map(([, lane]) => lane.consumer.toolchain)]);
  const toolchains = [...needed].filter((toolchain) => images[toolchain] === undefined);
  await interruptible(
    (stop) => setup({ yes, toolchains, engine, notify, stop }),
    () => notify("Stopping."),
  );
  return 0;
}
