export const declarationVerdicts = ["passed", "failed", "not-checked"] as const;
export type DeclarationVerdict = (typeof declarationVerdicts)[number];

/** The answer of `bindcheck check` for one callable in one language. */
export interface Declaration {
  /** As in `find_user`, or `Store.open`. */
  readonly name: string;
  readonly language: string;
  readonly verdict: DeclarationVerdict;
  /** Their ids. */
  readonly findings: readonly string[];
  /** How it failed, under its own names, or why it was not checked. */
  readonly reason?: string;
  /** Set where it failed, and the user's baseline accepts that. In a gate, where it fails on base too. */
  readonly accepted?: true;
}

export const projectSteps = ["generate", "compile", "load", "layout", "determinism", "kept-header"] as const;

/** One step with a user's real crate, and not with its twin. */
export interface ProjectStep extends Pick<Declaration, "language" | "verdict" | "reason" | "accepted"> {
  readonly step: (typeof projectSteps)[number];
}

/** A failure that has no finding, as a baseline names it. */
export type BareFailure = Pick<Declaration, "name" | "language">;

/** A step is shown like a declaration, under a name that none can have. */
export function stepName({ step }: ProjectStep): string {
  return `(real crate: ${step})`;
}

export function isUnaccepted({ verdict, accepted }: Pick<Declaration, "verdict" | "accepted">): boolean {
  return verdict === "failed" && !accepted;
}
