// What the command line does before it needs a toolchain. When that code moves, this file follows, and no test changes.
import { interfaceText } from "../../src/model/file/write.js";
import { findCase } from "../../src/report/find-case.js";
import { loadCatalogue, loadKnown } from "../../src/report/known.js";
import { readInterfaceFile } from "../../src/subjects/interface-file.js";
import { trialOf } from "../../src/triage/stored-case.js";
import { scratch } from "../report/samples.js";

/** `--known FILE` */
export const knownIn = (file: string) => loadKnown(file);

/** `replay CASE` in a folder with no report, up to where the case would be built. The catalogue is read once. */
export function caseFinder() {
  const [out, catalogue] = [scratch(), loadCatalogue()];
  return (name: string) => {
    const found = findCase(name, out, catalogue);
    trialOf(found.finding);
    return found;
  };
}

/** What `--idl FILE` reads, as bindcheck would write it in a case folder. */
export async function rewrittenInterface(file: string): Promise<string> {
  return interfaceText((await readInterfaceFile(file)).api);
}
