import { targetOf, targetRequirements } from "../../build/targets.js";
import type { Consumer } from "../../languages/consumer.js";
import type { PlatformName } from "../../model/platform.js";
import { extrasOf } from "../../runners/host/extras.js";
import { requirementsOf } from "../../runners/host/requirements.js";
import type { Code } from "../../support/code.js";
import { quote } from "../../support/shell.js";

/** Lines of a case's `run.sh` that name what the machine lacks, and fetch what an image has beyond its compiler. */
export function toolchainScript(consumer: Consumer | undefined, platform?: PlatformName): Code {
  const requirements = [
    ...requirementsOf(consumer?.toolchain ?? platform ?? "rust"),
    ...targetRequirements(targetOf(consumer?.artifact ?? "shared", platform)),
    ...(platform && consumer?.portable?.needs ? [consumer.portable.needs(platform)] : []),
  ];
  const extras = consumer && extrasOf(consumer.toolchain);
  const variables = Object.entries(extras?.variables("$work/toolchain", "$PATH") ?? {});
  return [
    requirements.map(({ name, script, minimum = "", variable }) => [
      `need ${[name, script, ...(minimum ? [minimum] : [])].map(quote).join(" ")}`,
      variable !== undefined && `export ${variable}="$answer"`,
    ]),
    extras && [
      `if [ -z "$${variables[0]?.[0]}" ]; then`,
      `echo ${quote(`== Fetch ${extras.description}`)}`,
      `(cd toolchain && ${extras.script})`,
      variables.map(([name, value]) => `export ${name}="${value}"`),
      "fi",
    ],
  ];
}
