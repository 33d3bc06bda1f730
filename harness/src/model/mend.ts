/** One small change of text. It holds no more of the generator's own text than the anchor. */
export interface Edit {
  /**
   * The crate of the subject's that the reference crate is built with, such as its macros. Where this is absent, the
   * edit is to the generator's output.
   */
  readonly crate?: string;
  /** Matches the paths of the files, below the crate's folder or below `generated/`. */
  readonly file: RegExp;
  /** Every match is replaced. With none in any of the files, the edit no longer applies. A case's `run.sh` gives
   * it to Perl, which takes no lookbehind of open length. */
  readonly anchor: RegExp;
  /** As for `String.replace`: `$&` is the anchor, and `$1` its first group. */
  readonly replacement: string;
}

/** The edits that remove one cause. */
export interface Mend {
  /** The cause's id. */
  readonly cause: string;
  readonly edits: readonly Edit[];
}
