import { clean } from "../../runners/clean.js";
import type { Flags } from "../options.js";
import { notify } from "../print.js";

export async function cleanCommand({ engine, unused }: Flags & { readonly unused?: boolean }): Promise<number> {
  await clean({ engine, unused, notify });
  return 0;
}
