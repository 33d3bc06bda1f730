import { whyInvalid } from "../../draw/valid.js";
import type { Trigger } from "../../model/cause.js";
import type { Interface, Signature } from "../../model/interface.js";
import { type Place, type WrittenPlace, placesOf } from "../../model/place.js";
import { rewriteTypes } from "../../model/rewrite.js";
import type { Trial } from "../../model/trial.js";
import { type Type, isArray, listOf, wrapperOf } from "../../model/type.js";
import { reshaped } from "../candidates.js";

/** The trial with another interface, and the scenarios that can be carried over to it. */
export function carriedOver(trial: Trial, api: Interface): Trial[] {
  return reshaped(
    trial,
    () => api,
    () => true,
    1,
  ).map((now) => ({
    ...now,
    scenarios: now.scenarios.filter((each) => each.steps.length > 0 && !whyInvalid({ ...now, scenarios: [each] })),
  }));
}

/**
 * For any rule about shapes. `change` gives the interface without the trigger, or several to choose from, and nothing
 * where there is no trigger. It keeps the names, by which values are carried over.
 */
export function shapes(
  change: (api: Interface, language: string) => Interface | readonly Interface[] | undefined,
): Trigger {
  return {
    isIn: ({ api }, language) => change(api, language) !== undefined,
    *takenOut(trial, language): Iterable<Trial> {
      for (const api of [change(trial.api, language) ?? []].flat()) yield* carriedOver(trial, api);
    },
  };
}

/** A rule about a whole signature, as in `signatures(({ async, ...rest }) => (async ? rest : undefined))`. */
export function signatures(
  change: (signature: Signature, api: Interface, language: string) => Signature | undefined,
): Trigger {
  return shapes((api, language) => {
    const changed = api.signatures.map((each) => change(each, api, language) ?? each);
    return changed.some((each, at) => each !== api.signatures[at]) ? { ...api, signatures: changed } : undefined;
  });
}

function withPart(type: Type, [at, ...rest]: readonly number[], now: Type): Type {
  if (at === undefined) return now;
  if (type.kind === "optional") return { ...type, inner: withPart(type.inner, rest, now) };
  if (type.kind === "map")
    return at === 0
      ? { ...type, key: withPart(type.key, rest, now) }
      : { ...type, value: withPart(type.value, rest, now) };
  if (type.kind !== "list" && type.kind !== "iterator") return type;
  const item = withPart(type.item, rest, now);
  return type.kind === "list" && !wrapperOf(type) && !isArray(type) ? listOf(item) : { ...type, item };
}

/** The interface with another type at one place. A parameter there loses its default, and so do those before it. */
function withType(api: Interface, { owner, parts }: WrittenPlace, now: Type): Interface {
  const changed = rewriteTypes(api, (type, holder) => (holder === owner ? withPart(type, parts, now) : type));
  const signatures = changed.signatures.map((signature, place) => {
    const last = api.signatures[place]?.params.findIndex((param) => param === owner) ?? -1;
    const bare = signature.params.slice(0, last + 1).map(({ default: _, constant, ...param }) => param);
    return { ...signature, params: [...bare, ...signature.params.slice(last + 1)] };
  });
  return { ...changed, signatures };
}

const mostPlaces = 200;

/**
 * A type at a place. `instead` gives the nearest type that does not set the cause off, or several to choose from, and
 * nothing for a place that is not at fault.
 */
export function types(instead: (place: Place, language: string) => Type | readonly Type[] | undefined): Trigger {
  const first = (api: Interface, language: string): { place: WrittenPlace; choices: Type[] } | undefined => {
    const place = placesOf(api).find((each) => instead(each, language) !== undefined);
    return place && { place, choices: [instead(place, language) ?? []].flat() };
  };
  return {
    isIn: ({ api }, language) => first(api, language) !== undefined,
    *takenOut(trial, language): Iterable<Trial> {
      for (let choice = 0, choices = 1; choice < choices; choice++) {
        let { api } = trial;
        for (let done = 0, next; done < mostPlaces && (next = first(api, language)); done++) {
          choices = Math.max(choices, next.choices.length);
          api = withType(api, next.place, next.choices[choice] ?? next.choices.at(-1) ?? next.place.type);
        }
        yield* carriedOver(trial, api);
      }
    },
  };
}
