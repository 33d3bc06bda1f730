/** The ways in which memory changes hands: the upper rows of the audit's table. */
export const usePatterns = [
  "passed string",
  "returned string",
  "passed container",
  "returned container",
  "passed object",
  "returned object",
  "list of objects",
  "error",
  "callback",
  "callback result",
  "iterator",
  "async call",
  "cancelled call",
  "any other call",
] as const;
export type UsePattern = (typeof usePatterns)[number];

/** What a user of a safe language may do wrong: the lower rows. */
export const misuseKinds = [
  "use after close",
  "closing twice",
  "closing from a callback",
  "collection during a call",
  "several threads",
  "iterator outlives owner",
  "cancel races completion",
  "integer out of range",
  "enum out of range",
  "ill-formed string",
  "exit with calls in flight",
] as const;
export type MisuseKind = (typeof misuseKinds)[number];

export const auditPatterns = [...usePatterns, ...misuseKinds] as const;
export type AuditPattern = UsePattern | MisuseKind;

/** Who allocates and who frees, as a subject's ABI lays down. "consumer" includes the generated code. */
export type Custody = Readonly<Partial<Record<UsePattern, { readonly allocates: string; readonly frees: string }>>>;

export const lent = { allocates: "consumer", frees: "consumer" };
export const handedIn = { allocates: "consumer", frees: "Rust" };
export const handedOver = { allocates: "Rust", frees: "consumer" };
export const counted = { allocates: "Rust", frees: "last reference" };
