import type { Selected } from "../src/engine/selection.js";
import { quote } from "../src/support/shell.js";
import type { Edits } from "./planted-fault.js";

/**
 * One `--post-generate` command for all the lanes. An edit that changes something leaves a file named for its lane in
 * `receipts`. Changing nothing cannot fail the command itself: isolation also generates parts of the interface, and a
 * part may rightly lack the code that is edited.
 */
export function postGenerateOf(edits: Edits, receipts: string): string {
  return [
    "contents() { find . -type f -exec cksum {} + | sort; }",
    "before=$(contents)",
    'case "$BINDCHECK_LANG" in',
    ...Object.entries(edits).map(([language, edit]) => `  ${language}) sh -ec ${quote(edit)} || exit ;;`),
    "esac",
    `[ "$(contents)" = "$before" ] || : > ${quote(receipts)}/"$BINDCHECK_LANG"`,
  ].join("\n");
}

/** The same lanes, of a subject that runs this command on the packages that it has built. */
export function withEditedPackages({ subject, languages }: Selected, command: string): Selected {
  const ships = Object.entries(subject.dialect.ships ?? {}).map(([language, shipping]) => {
    const edit = `(cd dist && BINDCHECK_LANG=${language} sh -c ${quote(command)})`;
    return [language, { ...shipping, pack: [shipping.pack, edit] }] as const;
  });
  return { languages, subject: { ...subject, dialect: { ...subject.dialect, ships: Object.fromEntries(ships) } } };
}
