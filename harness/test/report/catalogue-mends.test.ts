import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { editScript } from "../../src/checks/case/mend-script.js";
import { proofsOf } from "../../src/model/cause.js";
import { subjects } from "../../src/subjects/registry.js";
import { projectPath } from "../../src/support/project-files.js";
import { put, scratch } from "./samples.js";

const mends = subjects.flatMap(({ causes = [] }) =>
  causes.flatMap((cause) =>
    proofsOf(cause).flatMap((proof) => (proof.kind === "mend" ? [{ cause: cause.id, edits: proof.edits }] : [])),
  ),
);

test.for(mends)("Perl, which a case's run.sh gives them to, reads the anchors of $cause", async ({ cause, edits }) => {
  const cwd = scratch();
  put(join(cwd, "generated/file"), "text");
  const anywhere = edits.map(({ anchor, replacement }) => ({ file: /file/, anchor, replacement }));
  const script = editScript([{ cause, edits: anywhere }], "generated").join("\n");
  const { exitCode, stderr } = await execa("sh", ["-ec", script], {
    cwd,
    env: { work: projectPath("consumers/mend") },
    reject: false,
  });
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: "" });
});
