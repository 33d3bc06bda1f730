// Arguments: a kind of runner and a script. Runs the script, and outlasts SIGINT as the CLI does.
import { openRunner } from "../../../src/runners/open-runner.js";
import type { RunnerKind } from "../../../src/runners/runner.js";

const [kind, script = ""] = process.argv.slice(2);
const runner = await openRunner({ kind: kind as RunnerKind, notify: () => undefined });
const toolbox = await runner.open("rust");
process.on("SIGINT", () => {
  void toolbox.run({ script: "printf working", cwd: "/", timeoutSeconds: 600 }).then((o) => console.log(o.output));
});
console.log(runner.workDir);
await toolbox.run({ script, cwd: runner.workDir, timeoutSeconds: 600 });
