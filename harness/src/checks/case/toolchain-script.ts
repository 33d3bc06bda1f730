import { targetRequirements } from "../../build/crate-builder.js";
import type { Consumer } from "../../languages/consumer.js";
import { extrasOf } from "../../runners/host/extras.js";
import { requirementsOf } from "../../runners/host/requirements.js";
import type { Code } from "../../support/code.js";
import { quote } from "../../support/shell.js";

/** Lines of a case's `run.sh` that name what the machine lacks, and fetch what an image has beyond its compiler. */
export function toolchainScript(consumer: Consumer | undefined): Code {
  const requirements = [
    ...requirementsOf(consumer?.toolchain ?? "rust"),
    ...targetRequirements(consumer?.artifact ?? "shared"),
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
