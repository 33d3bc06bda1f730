import { snakeCase } from "change-case";
import { folded, isNeutral, numberedNames } from "../../model/neutral-names.js";
import { withoutComments } from "../../support/source-text.js";
import { type RoleName, roleNames, roles } from "./roles.js";

/** So many lines on each side of a name count as the code round it. */
const reach = 8;

/** A name that stands out in generated code, however it is cased. */
export function beaconOf(role: RoleName): string {
  const letters = `zq${"abcdefghijklmnopqrstuvwxyz"[roleNames.indexOf(role)]}`;
  return isCapitalised(role) ? `Z${letters.slice(1)}beacon` : `${letters}beacon`;
}

export function isCapitalised(role: RoleName): boolean {
  return ["type", "variant", "error-code"].includes(roles[role].position);
}

/** What can collide with a name in this role, as it looks in most languages. */
function rivalsOf(role: RoleName): RegExp {
  if (isCapitalised(role)) return /(?<![\w.:>])[A-Z][a-z]\w*/g;
  switch (roles[role].position) {
    case "parameter":
    case "callback-parameter":
      // A variable: no member of another, and not called.
      return /(?<![\w.:>@])_*[a-z]\w*(?![\w(:]|\s+[a-zA-Z_*])/g;
    case "function":
      return /(?<![\w.:>])[a-zA-Z_]\w*(?=\()/g;
    default:
      return /(?<![\w.:>])[a-zA-Z_]\w*(?=\()|(?<=\b(?:self|this)(?:\.|->)|@)\w+/g;
  }
}

/**
 * The identifiers that a subject writes round a declaration in this role, the commonest first, as a user would have
 * written them in Rust. The sources are its output for hosts with beacons. A global name has all of them round it.
 */
export function neighboursOf(role: RoleName, sources: readonly string[], keywords: ReadonlySet<string>): string[] {
  const counts = new Map<string, number>();
  const beacon = beaconOf(role).toLowerCase();
  for (const source of sources) {
    const lines = withoutComments(source).split("\n");
    const marks = lines.flatMap((line, at) => (line.toLowerCase().includes(beacon) ? [at] : []));
    const isNear = (at: number): boolean =>
      "isGlobal" in roles[role] || marks.some((mark) => Math.abs(mark - at) <= reach);
    for (const found of lines.filter((_, at) => isNear(at)).flatMap((line) => line.match(rivalsOf(role)) ?? [])) {
      if (keywords.has(found) || found.match(numberedNames) || /beacon|probe|\b[pxmv]_?\d|_[pxmv]\d/i.test(found))
        continue;
      const word = isCapitalised(role) ? found : snakeCase(found);
      if (/^[A-Za-z]\w{0,30}$/.test(word) && !isNeutral(folded(word))) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  return [...counts].sort(([a, one], [b, other]) => other - one || (a < b ? -1 : 1)).map(([word]) => word);
}
