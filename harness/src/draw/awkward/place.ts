import type { Interface, Signature } from "../../model/interface.js";
import { stems } from "../../model/neutral-names.js";
import { namesOf, rewriteNames } from "../../model/rewrite.js";
import type { Awkward, NamePosition } from "../../model/trial.js";
import type { Dice } from "../dice.js";

function withNames(dice: Dice, api: Interface, at: NamePosition, words: readonly string[]): Interface | undefined {
  // A word such as `p0_len` collides only while the name that it was made from is still there.
  const kept = (name: string): boolean =>
    name === `${stems.local.parameter}0` && words.some((word) => word.includes(name));
  const names = namesOf(api).flatMap(({ name, position }) => (position === at && !kept(name) ? [name] : []));
  // Records only fill out the other hosts, so any other type is the one that the host is there for.
  const distinct = [...new Set(names)];
  const ownType = at === "type" ? distinct.filter((name) => !name.startsWith(stems.shared.record)) : [];
  const chosen = [...new Set([...ownType, ...dice.shuffled(distinct)])].slice(0, words.length);
  if (chosen.length < words.length) return undefined;
  const waiting = new Set(chosen);
  return rewriteNames(api, (name, position) => {
    if (position !== at || !(at === "type" ? waiting.has(name) : waiting.delete(name))) return name;
    return words[chosen.indexOf(name)] ?? name;
  });
}

/** With its signature once more, under another name. */
function withSibling(api: Interface): Interface {
  const siblings = api.signatures.map((each) => ({ ...each, name: `${stems.shared.signature}1` }));
  return { ...api, signatures: [...api.signatures, ...siblings] };
}

/** Replaces each text that the interface has under that key. */
function withText(api: Interface, key: "doc" | "message" | "deprecated", text: string): Interface | undefined {
  let found = false;
  const json = JSON.stringify(api, (name, value: unknown) => {
    found ||= name === key;
    return name === key ? text : value;
  });
  return found ? (JSON.parse(json) as Interface) : undefined;
}

function withDefault(api: Interface, value: string): Interface {
  const signatures = api.signatures.map(({ params, ...signature }): Signature => {
    const name = `${stems.local.parameter}${params.length}`;
    return {
      ...signature,
      params: [...params, { name, type: { kind: "string" }, default: { kind: "string", value } }],
    };
  });
  return { ...api, signatures };
}

/** The interface, which has no defaults, with the words at their position. Nothing if it lacks the position. */
export function withAwkward(dice: Dice, api: Interface, { position, words }: Awkward): Interface | undefined {
  if (position === "doc" || position === "message") return withText(api, position, words.join(" "));
  if (position === "deprecation") return withText(api, "deprecated", words.join(" "));
  if (position === "default") return withDefault(api, words.join(" "));
  const isPairOfCallables = words.length > 1 && (position === "function" || position === "method");
  return withNames(dice, isPairOfCallables ? withSibling(api) : api, position, words);
}
