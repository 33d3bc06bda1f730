import { expect, test } from "vitest";
import { judgePlant, resultOf } from "../../planted/judge.js";
import { ownershipFaults } from "../../planted/ownership.js";
import { type PlantedFault, clean, substitute } from "../../planted/planted-fault.js";
import { select } from "../../planted/select.js";
import { valueFaults } from "../../planted/value.js";
import { parseInterface } from "../../src/model/file/read.js";
import { coreChecks } from "../../src/model/results/report.js";
import { projectPath } from "../../src/support/project-files.js";
import { requireLanes, shareExecutor } from "./support.js";

const executor = await shareExecutor();
const [subjects, languages] = [["weaveffi"], ["python"]];
const syntaxError: PlantedFault = {
  ...{ name: "a syntax error in the runtime", subject: "weaveffi", idl: clean },
  ...{ check: "build", symptom: "does not compile: a syntax error" },
  edits: { python: substitute("probe/probe.py", String.raw`s/def _take_str\(/def _take_str((/`) },
};
const faults = select([syntaxError, ...valueFaults, ...ownershipFaults], { subject: subjects, lang: languages });

test.for(faults.filter(({ idl }) => idl === clean))(
  "$name is one cause, shrunk to one signature",
  async (fault, context) => {
    const report = await executor.perform({
      ...{ subjects, languages, idl: [projectPath(clean)], checks: coreChecks, values: 8 },
      ...{ postGenerate: fault.edits.python, shrink: true },
    });
    requireLanes(context, report);
    expect(judgePlant(fault, resultOf(report, report.lanes[0]!), true)).toEqual({ kind: "passed" });
    expect(report.causes).toHaveLength(1);
    const cases = report.findings.map((finding) => parseInterface(finding.interface, "finding").signatures);
    expect(cases.map(({ length }) => length)).toEqual(cases.map(() => 1));
    if (fault.check === "build") expect(cases.map(([only]) => only!.params)).toContainEqual([]);
  },
);
