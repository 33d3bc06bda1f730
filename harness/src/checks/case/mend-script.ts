import { editedCrates } from "../../build/mends/crate-edits.js";
import { patchIn } from "../../build/mends/patch.js";
import type { Mend } from "../../model/mend.js";
import type { Source } from "../../subjects/subject.js";
import type { Code } from "../../support/code.js";
import { quote } from "../../support/shell.js";

/** Perl is in every toolchain, and reads the same patterns. */
function forPerl({ source, flags }: RegExp): string {
  const kept = flags.replace(/[^ims]/g, "");
  const spelled = source.replace(/\\(?:u\{(\w+)\}|u(\w{4})|.)|\[\^\]/gs, (all, long?: string, short?: string) => {
    const point = long ?? short;
    return all === "[^]" ? String.raw`[\s\S]` : point === undefined ? all : `\\x{${point}}`;
  });
  return quote(kept === "" ? spelled : `(?${kept})${spelled}`);
}

/** Commands for a case's `run.sh` that make one crate's edits in `folder`, or with no `crate` those of the output. */
export function editScript(mends: readonly Mend[], folder: string, crate?: string): string[] {
  return mends.flatMap(({ cause, edits }) =>
    edits
      .filter((edit) => edit.crate === crate)
      .flatMap(({ file, anchor, replacement }) => [
        `# Mends ${cause}.`,
        `perl "$work/mend.pl" ${quote(folder)} ${forPerl(file)} ${forPerl(anchor)} ${quote(replacement)}`,
      ]),
  );
}

function copyRelease(crate: string, copy: string): Code {
  const manifest = `print $1 if m{"manifest_path":"([^"]*/${crate}-\\d[^"/]*)/Cargo.toml"}`;
  return [
    `original=$(perl -ne ${quote(manifest)} mended/metadata.json)`,
    `mkdir -p ${copy} && cp -R "\${original:?The library is not built with ${crate}.}/." ${copy}`,
    `printf '\\n[patch.crates-io.${crate}]\\npath = "%s"\\n' "$work/${copy}" >> crate/Cargo.toml`,
  ];
}

function copyCheckout(root: string, copy: string): Code {
  return [
    `mkdir -p ${copy}`,
    `tar -C ${quote(root)} --exclude ./target --exclude .git --exclude node_modules -chf - . | tar -C ${copy} -xf -`,
    `FROM=${quote(root)} TO="$work/${copy}" perl -pi -e 's/"\\Q$ENV{FROM}\\E(?=["\\/])/"$ENV{TO}/g' crate/Cargo.toml`,
  ];
}

/** Copies the crates that the mends edit to `mended/`, edits them, and has `crate/` built with the copies. */
export function patchScript(mends: readonly Mend[], source: Source): Code {
  const { copies, source: patched, table } = patchIn("mended", source, editedCrates(mends));
  return [
    table !== "" && [
      "mkdir -p mended",
      "cargo metadata --quiet --format-version 1 --manifest-path crate/Cargo.toml > mended/metadata.json",
    ],
    source.checkout &&
      patched.checkout &&
      patched !== source &&
      copyCheckout(source.checkout.root, patched.checkout.root),
    Object.entries(copies).map(([crate, copy]) => [
      source.checkout?.crates[crate] === undefined && copyRelease(crate, copy),
      editScript(mends, copy, crate),
    ]),
  ];
}
