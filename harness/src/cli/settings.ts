import { loadConfig } from "../commands/config/load-config.js";
import { anchored } from "../commands/config/paths.js";
import { type Choices, adopted, settingsFrom } from "../commands/settings.js";
import type { RunOptions } from "../engine/options.js";
import type { Flags } from "./options.js";

/** The flags over the config file. */
export async function choicesOf(flags: Flags, folder = process.cwd()): Promise<Choices> {
  const { subject, lang, platform, shard, config, shrink, resume, ...rest } = flags;
  // commander says `true` for a `--no-` flag that was not given, and that must not replace the file's `false`.
  const negated = { ...(shrink === false && { shrink }), ...(resume === false && { resume }) };
  const given = anchored({ ...rest, ...negated, subjects: subject, languages: lang, platforms: platform }, folder);
  return adopted({ ...(await loadConfig(config, folder)), ...given }, folder);
}

/** The flags over the config file over the defaults. */
export async function settingsOf(flags: Flags, folder = process.cwd()): Promise<RunOptions> {
  return settingsFrom(await choicesOf(flags, folder), flags.shard);
}
