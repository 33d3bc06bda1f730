import { clean } from "../../runners/clean.js";
import { notify } from "../print.js";

export async function cleanCommand(): Promise<number> {
  await clean({ notify });
  return 0;
}
