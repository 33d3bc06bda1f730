import { type Declared, type Interface, keyOf } from "../model/interface.js";
import { Numbering, folded, isNeutral, neutralised } from "../model/neutral-names.js";
import { optionLines } from "../model/options.js";
import { withProbes } from "../model/probes.js";
import { customsOf } from "../model/rewrite.js";
import type { Input, Trial } from "../model/trial.js";
import type { Dialect } from "../subjects/subject.js";

/** A trial in a batch. */
export interface Member {
  readonly trial: Trial;
  /** The trial's interface under names that are unique in the batch. Probes follow the trial's own signatures. */
  readonly api: Interface;
}

/** Trials that can share a build. So can any of its parts. */
export type Batch = readonly Member[];

export function inputOf(batch: Batch): Input {
  return batch[0]?.trial.input ?? "rust";
}

function textOf(declaration: unknown): string {
  return JSON.stringify(declaration, (_, value: unknown) => (typeof value === "bigint" ? `${value}n` : value));
}

/** The names in the library's one namespace that renumbering does not keep apart, each with what it stands for. */
function claimsOf(api: Interface): [string, string][] {
  const types = [...api.records, ...api.enums, ...api.errors, ...api.objects, ...api.callbacks, ...customsOf(api)];
  const codes = api.errors.flatMap((domain) => domain.codes.map((code) => ({ ...code, domain: domain.name })));
  const signatures = api.signatures.map((signature) => ({ ...signature, name: keyOf(signature) }));
  // A type is declared where its signature has it be, so two that disagree cannot share it.
  const home = [api.signatures.some(({ udl }) => udl), api.signatures.some(({ module }) => module === "dependent")];
  return [...types, ...codes, ...signatures]
    .filter(({ name }) => !name.split(".").some(isNeutral))
    .map((declaration) => [folded(declaration.name), textOf([declaration, home])]);
}

class Packing {
  readonly members: Member[] = [];
  private readonly numbering = new Numbering();
  private readonly claims = new Map<string, string>();
  /** Trials with one interface share its code, so values shrink with no further compile. */
  private readonly packed = new Map<Interface, Interface>();

  constructor(
    readonly kind: string,
    private readonly dialect: Dialect,
  ) {}

  take(trial: Trial): boolean {
    let api = this.packed.get(trial.api);
    if (api === undefined) {
      const renamed = neutralised(trial.api, () => false, this.numbering);
      const claims = claimsOf(renamed);
      if (claims.some(([name, text]) => (this.claims.get(name) ?? text) !== text)) return false;
      for (const [name, text] of claims) this.claims.set(name, text);
      const probed = trial.scenarios.length > 0 ? withProbes(renamed) : renamed;
      api = this.dialect.complete?.(probed) ?? probed;
      this.packed.set(trial.api, api);
    }
    this.members.push({ trial, api });
    return true;
  }
}

/** As few batches as hold the trials, each in the trials' order. */
export function pack(trials: readonly Trial[], dialect: Dialect): Batch[] {
  const packings: Packing[] = [];
  for (const trial of trials) {
    const kind = [trial.input, trial.group, ...optionLines(trial.api.options)].join("\n");
    if (packings.some((packing) => packing.kind === kind && packing.take(trial))) continue;
    const packing = new Packing(kind, dialect);
    packing.take(trial);
    packings.push(packing);
  }
  return packings.map(({ members }) => members);
}

/** One interface from several. A declaration that they share stands once. */
export function merged(apis: readonly Interface[]): Interface {
  const all = <T extends Declared>(
    pick: (api: Interface) => readonly T[],
    key = (each: T): string => each.name,
  ): T[] => [...new Map(apis.flatMap(pick).map((each) => [key(each), each])).values()];
  const doc = apis.find((api) => api.doc !== undefined)?.doc;
  return {
    ...(doc !== undefined && { doc }),
    ...(apis[0]?.options && { options: apis[0].options }),
    records: all((api) => api.records),
    enums: all((api) => api.enums),
    errors: all((api) => api.errors),
    objects: all((api) => api.objects),
    callbacks: all((api) => api.callbacks),
    signatures: all((api) => api.signatures, keyOf),
  };
}
