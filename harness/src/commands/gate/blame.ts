import type { Fault } from "../../model/fault.js";

/** What one try of one case showed. `beyond`: the side's documentation does not promise the case. */
export type Showing =
  | { readonly kind: "beyond" }
  | { readonly kind: "stopped"; readonly fault: Fault }
  | { readonly kind: "ran"; readonly faults: readonly Fault[] };

export type Trier = () => Promise<Showing>;

export interface Rate {
  readonly failures: number;
  readonly tries: number;
}

/** `rare`: base is clear, but head failed too seldom for that to be more than luck. */
export type Blame =
  ({ readonly kind: "introduced" | "unchanged"; readonly fault: Fault } & Rate) | ({ readonly kind: "rare" } & Rate);

export interface Patience {
  /** Head is blamed as soon as it has failed so often, with base clear throughout. */
  readonly failures: number;
  readonly tries: number;
}

/** A build is slow, and seldom varies. A call is quick, and may race. */
export const patienceFor = {
  build: { failures: 3, tries: 6 },
  call: { failures: 8, tries: 60 },
  once: { failures: 1, tries: 1 },
} as const satisfies Record<string, Patience>;

/** When the tries run out, fewer failures than this blame nobody. */
const fewestFailures = 5;

export function faultsOf(showing: Showing): readonly Fault[] {
  switch (showing.kind) {
    case "beyond":
      return [];
    case "stopped":
      return [showing.fault];
    case "ran":
      return showing.faults;
  }
}

/** A call that reads garbage crashes one time and goes astray the next. */
export function isAlike(a: Fault, b: Fault): boolean {
  if (a.predicted !== b.predicted) return false;
  return a.symptom === b.symptom || [a, b].every(({ fatal, derails }) => fatal ?? derails);
}

/** Whether base does no better on the case than head, which has this fault. */
export function excuses(base: Showing, fault: Fault): boolean {
  // A refusal is a loss only where there was something to lose.
  if (fault.blame === "refusal") return base.kind === "beyond" || faultsOf(base).length > 0;
  // Code that did not build before and does not now is no worse, whatever the compiler says. A clear refusal was better.
  if (fault.stage !== "inspect") return base.kind === "stopped" && base.fault.blame === "subject";
  return faultsOf(base).some((other) => isAlike(other, fault));
}

/** Tries one case on both sides in turn, so base always gets as many tries as head. */
export async function blame(
  sides: { readonly head: Trier; readonly base: Trier },
  isSought: (fault: Fault) => boolean,
  patience: Patience,
): Promise<Blame> {
  const onBase: Showing[] = [];
  const onHead: Fault[] = [];
  for (let tries = 1; ; tries++) {
    const [head, base] = await Promise.all([sides.head(), sides.base()]);
    onBase.push(base);
    onHead.push(...faultsOf(head).filter(isSought).slice(0, 1));
    const [fault] = onHead;
    const rate = { failures: onHead.length, tries };
    const isLast = tries >= patience.tries;
    if (fault && onBase.some((showing) => excuses(showing, fault))) return { kind: "unchanged", fault, ...rate };
    const needed = isLast ? Math.min(fewestFailures, patience.failures) : patience.failures;
    if (fault && rate.failures >= needed) return { kind: "introduced", fault, ...rate };
    if (isLast) {
      // Head's run had the fault, even if no try of head's did.
      const shared = onBase.flatMap(faultsOf).find(isSought);
      return shared && !fault ? { kind: "unchanged", fault: shared, ...rate } : { kind: "rare", ...rate };
    }
  }
}
