import { capabilitiesMarkdown, capabilitiesText } from "../../report/capabilities-text.js";
import { chosenLanes } from "../chosen-lanes.js";
import type { Flags } from "../options.js";

export function listCommand({ subject, lang, markdown }: Flags & { readonly markdown?: boolean }): number {
  const listed = chosenLanes({ subjects: subject, languages: lang });
  process.stdout.write(markdown ? capabilitiesMarkdown(listed) : capabilitiesText(listed));
  return 0;
}
