import type { Edit, Mend } from "../../model/mend.js";

export interface Applied {
  /** The texts that the edits changed, by their paths. */
  readonly changed: ReadonlyMap<string, string>;
  /** The first cause with an edit whose anchor matched nowhere. The other edits are made all the same. */
  readonly unmended?: string;
}

/** The anchor, so that it finds every match whatever flags it was written with. */
export function everywhere({ anchor }: Edit): RegExp {
  return new RegExp(anchor.source, `${anchor.flags.replace(/[gy]/g, "")}g`);
}

/**
 * Makes the edits that belong to one crate, or with no `crate` those that belong to the generator's output. Each edit
 * sees what those before it made.
 */
export function applyMends(texts: ReadonlyMap<string, string>, mends: readonly Mend[], crate?: string): Applied {
  const changed = new Map<string, string>();
  let unmended: string | undefined;
  for (const { cause, edits } of mends) {
    for (const edit of edits.filter((each) => each.crate === crate)) {
      const anchor = everywhere(edit);
      const matching = [...new Map([...texts, ...changed])].filter(
        ([path, text]) => path.search(edit.file) >= 0 && text.search(anchor) >= 0,
      );
      for (const [path, text] of matching) changed.set(path, text.replace(anchor, edit.replacement));
      if (matching.length === 0) unmended ??= cause;
    }
  }
  return { changed, unmended };
}
