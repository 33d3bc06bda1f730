import type { Built } from "../../build/built.js";
import type { Fault } from "../../model/fault.js";
import type { Interface } from "../../model/interface.js";
import { type Task, timedScript } from "./timed-run.js";

const costly = "{ [ $? = 1 ] && reproduced; }";

/**
 * How `run.sh` shows a cost. `verdict` is awk: it prints, and sets `bad`. For the task at place I, counted from 1, it
 * has `time[I]` and `allocations[I]`, the least for one call in any lap, and `direct` for a direct C call.
 */
export function showCost(built: Built, tasksOf: (api: Interface) => Task[], verdict: string): Fault["show"] {
  return (api) => {
    const { script, places } = timedScript(built, tasksOf(api));
    const program = [
      `BEGIN { ${places.map(({ step }, at) => `task[${step}] = ${at + 1}`).join("; ")} }`,
      'function least(old, new) { return old == "" || new < old ? new : old }',
      '$2 == "lap" { i = task[$1]; time[i] = least(time[i], $4 / $3); allocations[i] = least(allocations[i], $5 / $3) }',
      '$2 == "direct" { direct = least(direct, $4 / $3); ended[$1] = 1 }',
      'END { for (step in task) if (!(step in ended)) { print "A call was not timed."; exit 2 } }',
      `END { ${verdict}; exit bad }`,
    ];
    return { files: script.files(), script: `consume\nawk '\n${program.join("\n")}\n' run/library.trace || ${costly}` };
  };
}
