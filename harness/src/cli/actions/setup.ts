import { defaults } from "../../commands/settings.js";
import { ownPlatform } from "../../model/platform.js";
import { setup } from "../../runners/setup.js";
import { chosenLanes } from "../chosen-lanes.js";
import { interruptible } from "../interrupt.js";
import type { Flags } from "../options.js";
import { notify } from "../print.js";
import { choicesOf } from "../settings.js";

export async function setupCommand({ yes = false, ...flags }: Flags & { readonly yes?: boolean }): Promise<number> {
  const {
    subjects = [defaults.subject],
    languages,
    platforms = [ownPlatform],
    images = {},
    engine,
  } = await choicesOf(flags);
  const lanes = chosenLanes({ subjects, languages }).flatMap((listed) => listed.lanes);
  const own = lanes.map(([, lane]) => lane.consumer.toolchain);
  const needed = new Set(["rust" as const, ...platforms.flatMap((name) => (name === ownPlatform ? own : [name]))]);
  const toolchains = [...needed].filter((toolchain) => images[toolchain] === undefined);
  await interruptible(
    (stop) => setup({ yes, toolchains, engine, notify, stop }),
    () => notify("Stopping."),
  );
  return 0;
}
