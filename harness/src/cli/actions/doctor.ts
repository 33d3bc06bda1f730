import { doctor, formatDiagnosis } from "../../runners/doctor.js";
import type { Flags } from "../options.js";
import { notify } from "../print.js";
import { choicesOf } from "../settings.js";

export async function doctorCommand(flags: Flags): Promise<number> {
  const { images, engine } = await choicesOf(flags);
  const diagnosis = await doctor({ images, engine });
  notify(formatDiagnosis(diagnosis));
  return diagnosis.usable ? 0 : 3;
}
