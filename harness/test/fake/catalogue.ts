import { type Cause, qualifiedId } from "../../src/model/cause.js";
import { type KnownFinding, asKnown } from "../../src/model/results/known.js";
import { names, types } from "../../src/subjects/cause-kit.js";
import { type FaultName, faults, inject } from "./faults.js";
import { fakeRun } from "./run.js";

const i32 = { kind: "i32" } as const;
const mendOf = (name: FaultName) => [{ file: /./, anchor: new RegExp(`^${name}$`), replacement: "" }];

const proofs = {
  signedByte: { kind: "prediction", value: faults.signedByte.changes },
  cutAtNul: { kind: "prediction", value: faults.cutAtNul.changes },
  floatParameter: {
    kind: "mend",
    trigger: types((place) => (faults.floatParameter.strikes({ kind: "none" }, place) ? i32 : undefined)),
    edits: mendOf("floatParameter"),
  },
  returnedBytes: {
    kind: "mend",
    trigger: types((place) => (faults.returnedBytes.strikes({ kind: "none" }, place) ? i32 : undefined)),
    edits: mendOf("returnedBytes"),
  },
  nestedOptional: {
    kind: "removal",
    trigger: types(({ type, slots }) =>
      type.kind === "optional" && slots.at(-1) === "optional" ? type.inner : undefined,
    ),
  },
  underscores: { kind: "removal", trigger: names((name) => /^_+$/.test(name)) },
  shortResult: {
    kind: "removal",
    trigger: types(({ type, slots }) => (type.kind === "i16" && slots.join() === "result" ? i32 : undefined)),
  },
} as const satisfies Partial<Record<FaultName, Cause["proof"]>>;

export type Catalogued = keyof typeof proofs;
export const catalogued = Object.keys(proofs) as Catalogued[];

async function entryOf(id: Catalogued): Promise<{ cause: Cause; witness: KnownFinding }> {
  const [finding] = (await fakeRun(inject(id))).findings;
  const description = { id, title: `The fault ${id}`, severity: "other", explanation: "It was injected." } as const;
  return {
    cause: { ...description, versions: ["1.0.0"], proof: proofs[id], witnesses: { python: [finding!.id] } },
    witness: { ...asKnown(finding!), cause: qualifiedId("fake", { id }) },
  };
}

const entries = new Map<Catalogued, ReturnType<typeof entryOf>>();

/** The options of a run whose catalogue holds these causes. */
export async function knowing(...ids: readonly Catalogued[]) {
  for (const id of ids) if (!entries.has(id)) entries.set(id, entryOf(id));
  const all = await Promise.all(ids.map((id) => entries.get(id)!));
  return { causes: all.map(({ cause }) => cause), known: all.map(({ witness }) => witness) };
}
