import { doctor, formatDiagnosis } from "../../runners/doctor.js";
import type { Flags } from "../options.js";
import { notify } from "../print.js";
import { choicesOf } from "../settings.js";

export async function doctorCommand(flags: Flags): Promise<number> {
  const diagnosis = await doctor({ images: (await choicesOf(flags)).images });
  notify(formatDiagnosis(diagnosis));
  return diagnosis.usable ? 0 : 3;
}
