import type { Trigger } from "../../model/cause.js";
import type { Interface } from "../../model/interface.js";
import { isNeutral, neutralised } from "../../model/neutral-names.js";
import { customsOf, namesOf } from "../../model/rewrite.js";
import type { NamePosition, Trial } from "../../model/trial.js";
import { withInterface } from "../candidates.js";

export interface Name {
  readonly name: string;
  readonly position: NamePosition;
}

/** For any rule about names: `find` gives those that set the cause off. They are taken out by making them neutral. */
export function namesFound(find: (api: Interface, language: string) => readonly Name[]): Trigger {
  return {
    isIn: ({ api }, language) => find(api, language).length > 0,
    *takenOut(trial, language): Iterable<Trial> {
      const found = find(trial.api, language);
      const isFound = (name: string, position: NamePosition): boolean =>
        found.some((each) => each.name === name && each.position === position);
      yield withInterface(trial, neutralised(trial.api, isFound), trial.scenarios);
    },
  };
}

/** A name that is at fault by itself, as in `names((name) => /^_+$/.test(name))`. */
export function names(test: (name: string, position: NamePosition, language: string) => boolean): Trigger {
  return namesFound((api, language) =>
    namesOf(api).filter(({ name, position }) => !isNeutral(name) && test(name, position, language)),
  );
}

/** The names that are declared side by side: a callable's parameters, a body's fields, the types, and so on. */
export function scopesOf(api: Interface): Name[][] {
  const scope = (position: NamePosition, all: readonly { readonly name: string }[]): Name[] =>
    all.map(({ name }) => ({ name, position }));
  const bodies = [...api.records, ...api.enums.flatMap((each) => each.variants), ...api.errors.flatMap((e) => e.codes)];
  const owned = (object?: string): Interface["signatures"] =>
    api.signatures.filter(({ owner }) => owner?.object === object);
  return [
    scope("function", owned()),
    ...[...api.objects, ...api.records, ...api.enums].map(({ name }) => scope("method", owned(name))),
    scope("type", [...api.records, ...api.enums, ...api.errors, ...api.objects, ...api.callbacks, ...customsOf(api)]),
    ...api.signatures.map(({ params }) => scope("parameter", params)),
    ...bodies.map(({ fields }) => scope("field", fields)),
    ...api.enums.map(({ variants }) => scope("variant", variants)),
    ...api.errors.map(({ codes }) => scope("error-code", codes)),
    ...api.callbacks.flatMap(({ methods }) => [
      scope("callback-method", methods),
      ...methods.map(({ params }) => scope("callback-parameter", params)),
    ]),
  ];
}

/** Two names in one scope that the generator spells alike. `spell` gives nothing for a name that it does not write. */
export function collisions(
  spell: (name: string, position: NamePosition, language: string) => string | undefined,
): Trigger {
  return namesFound((api, language) =>
    scopesOf(api).flatMap((scope) => {
      const spelt = scope.map(({ name, position }) => spell(name, position, language));
      const isShared = (at: number): boolean => spelt.some((other, place) => place !== at && other === spelt[at]);
      return scope.filter(({ name }, at) => !isNeutral(name) && spelt[at] !== undefined && isShared(at));
    }),
  );
}
