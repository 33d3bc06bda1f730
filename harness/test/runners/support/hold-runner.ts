// Arguments: a kind of runner and a script. Runs the script, and outlasts SIGINT as the CLI does.
import type { RunnerKind } from "../../../src/model/results/report.js";
import { openRunner } from "../../../src/runners/open-runner.js";

const [kind, script = ""] = process.argv.slice(2);
const runner = await openRunner({ kind: kind as RunnerKind, notify: () => undefined });
const toolbox = await runner.open("rust");
process.on("SIGINT", () => {
  void toolbox.run({ script: "printf working", cwd: "/", timeoutSeconds: 600 }).then((o) => console.log(o.output));
});
console.log(runner.workDir);
await toolbox.run({ script, cwd: runner.workDir, timeoutSeconds: 600 });
