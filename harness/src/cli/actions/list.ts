import { capabilitiesMarkdown, capabilitiesText } from "../../report/capabilities-text.js";
import { chosenLanes } from "../chosen-lanes.js";
import type { Flags } from "../options.js";
import { choicesOf } from "../settings.js";

export async function listCommand({
  subject,
  lang,
  markdown,
  config,
}: Flags & { readonly markdown?: boolean }): Promise<number> {
  // The config file may define subjects.
  await choicesOf({ config });
  const listed = chosenLanes({ subjects: subject, languages: lang });
  process.stdout.write(markdown ? capabilitiesMarkdown(listed) : capabilitiesText(listed));
  return 0;
}
