import { pascalCase, snakeCase } from "change-case";
import type { Capabilities } from "../../model/capabilities.js";
import type { Interface } from "../../model/interface.js";
import { folded, isNeutral, neutralised } from "../../model/neutral-names.js";
import type { NamePosition, Trial } from "../../model/trial.js";
import { Memo } from "../../support/memo.js";
import { present } from "../../support/errors.js";
import { type HostKind, hostOf } from "../awkward/hosts.js";
import { beyondRust } from "../awkward/pool.js";
import { roll, times } from "../dice.js";
import { smallScenarios } from "../scenarios.js";
import { drawSignature } from "../shapes/signature.js";
import { doubles } from "./doubles.js";
import { caseNames, nouns, typeNames, verbs } from "./everyday.js";
import { beaconOf, isCapitalised } from "./neighbours.js";
import { type RoleName, roleNames, roles, roomIn } from "./roles.js";

/** A host that several names share. */
export interface Crowd {
  readonly role: RoleName | "double";
  readonly position: NamePosition;
  readonly host: Interface;
  readonly isGlobal: boolean;
}

/** One name, or two that go together, with its place in a crowd. */
export interface Guest {
  readonly words: readonly string[];
  readonly crowd: Crowd;
  add(api: Interface): Interface | undefined;
}

export interface LikelyOptions {
  readonly capabilities: Capabilities;
  readonly seed: number;
  readonly values: number;
  /** Whether the lane can try such an interface. */
  readonly fits: (api: Interface) => boolean;
  /** Whether a fault keeps it from being built or called. */
  readonly isBlocked: (api: Interface) => boolean;
}

/** For each role: the everyday words, whether the language's members join them, and how many of the subject's own. */
const sources: Readonly<Record<RoleName, readonly [everyday: readonly string[], hasMembers: boolean, own: number]>> = {
  parameter: [nouns, false, 16],
  "async-parameter": [nouns.slice(0, 32), false, 12],
  "callback-parameter": [nouns.slice(0, 24), false, 12],
  field: [nouns, true, 8],
  "variant-field": [nouns.slice(0, 16), false, 6],
  "error-field": [nouns.slice(0, 16), true, 6],
  method: [verbs, true, 8],
  "callback-method": [verbs.slice(0, 18), false, 6],
  variant: [caseNames, false, 0],
  "data-variant": [caseNames, false, 4],
  "error-code": [caseNames, false, 0],
  function: [verbs, false, 6],
  type: [typeNames, false, 6],
};

const rustPrelude = /^(Box|Option|Result|Self|String|Vec)$/;
const hostAttempts = 8;

/**
 * The names that real libraries are likeliest to have, and that are likeliest to collide. They are the same under every
 * seed, so their builds are kept from one run to the next. Only the values change.
 */
export class LikelyNames {
  private readonly hosts = new Memo<HostKind, Interface | undefined>();

  constructor(private readonly options: LikelyOptions) {}

  private hostOf(kind: HostKind): Interface | undefined {
    const { capabilities, fits, isBlocked } = this.options;
    const draw = (attempt: number): Interface | undefined =>
      roll(["host", kind, attempt], (dice) => {
        const outline = hostOf(dice, capabilities, kind);
        return [outline && drawSignature(dice, capabilities, outline)];
      })[0];
    return this.hosts.get(kind, () => {
      const fitting = times(hostAttempts, draw).filter((api) => api && fits(api));
      return fitting.find((api) => api && !isBlocked(api)) ?? fitting[0];
    });
  }

  private guest(crowd: Crowd, words: readonly string[], add: Guest["add"]): Guest[] {
    const alone = add(crowd.host);
    return alone && this.options.fits(alone) ? [{ words, crowd, add }] : [];
  }

  private crowds(name: RoleName, words: readonly string[]): Guest[][] {
    const role = roles[name];
    const [host, room] = [this.hostOf(role.host), roomIn(role, this.options.capabilities)];
    if (host === undefined || room < 1) return [];
    return times(Math.ceil(words.length / room), (at) => {
      const crowd = { role: name, position: role.position, host, isGlobal: "isGlobal" in role };
      return words
        .slice(at * room, (at + 1) * room)
        .flatMap((word, turn) => this.guest(crowd, [word], (api) => role.add(api, word, turn)));
    });
  }

  /** One trial for each role, whose name can be found in the output. */
  beacons(): Trial[] {
    return roleNames
      .flatMap((role) => this.crowds(role, [beaconOf(role)]).flat())
      .map((guest) => ({ api: this.trialOf([guest]).api, scenarios: [], input: "rust" }));
  }

  /** The guests of the first `count` crowds. The roles take turns, so a short run still has every position. */
  guests(count: number, members: readonly string[], neighboursOf: (role: RoleName) => readonly string[]): Guest[] {
    const globals = new Set<string>();
    const queues = roleNames.map((role) => {
      const [everyday, hasMembers, own] = sources[role];
      const seen = "isGlobal" in roles[role] ? globals : new Set<string>();
      const isUsable = (word: string): boolean =>
        /^[A-Za-z]/.test(word) &&
        !beyondRust.includes(word) &&
        !isNeutral(word) &&
        !(role === "type" && rustPrelude.test(word));
      const fresh = (words: readonly string[], most = Infinity): string[] => {
        const taken: string[] = [];
        for (const word of words.filter(isUsable))
          if (taken.length < most && seen.size < seen.add(folded(word)).size) taken.push(word);
        return taken;
      };
      const inherited = hasMembers ? members.filter((word) => !word.startsWith("_")) : [];
      const usual = fresh(everyday);
      const recased = fresh(inherited.map((word) => (isCapitalised(role) ? pascalCase(word) : snakeCase(word))));
      return this.crowds(role, [
        ...usual.slice(0, 8),
        ...recased,
        ...fresh(neighboursOf(role), own),
        ...usual.slice(8),
      ]);
    });
    const pairs = doubles.map(({ position, words, host: kind, add }) => {
      const host = this.hostOf(kind);
      return host ? this.guest({ role: "double", position, host, isGlobal: false }, words, add) : [];
    });
    const turns = times(Math.max(...queues.map(({ length }) => length)), (at) =>
      queues.map((queue) => queue[at] ?? []),
    );
    return [...turns.slice(0, 2).flat(), ...pairs, ...turns.slice(2).flat()]
      .filter((guests) => guests.length > 0)
      .slice(0, count)
      .flat();
  }

  /** The host of these guests, who are of one crowd, with just their names in it. */
  interfaceOf(guests: readonly Guest[]): Interface {
    const { host } = present(guests[0], "a guest").crowd;
    return neutralised(
      guests.reduce((api, { add }) => add(api) ?? api, host),
      () => false,
    );
  }

  trialOf(guests: readonly Guest[]): Trial {
    const { capabilities, seed, values } = this.options;
    const { position, isGlobal } = present(guests[0], "a guest").crowd;
    const api = this.interfaceOf(guests);
    const words = guests.flatMap((guest) => guest.words);
    // Enough for each variant, and each method of a callback, to have its turn.
    const most = Math.max(8, ...api.enums.map(({ variants }) => variants.length));
    const scenarios = roll([seed, "likely", ...words], (dice) =>
      smallScenarios(dice, api, capabilities, (place) => Math.min(values, place === 0 ? most : 2)),
    );
    return { api, scenarios, input: "rust", awkward: { position, words }, group: isGlobal ? "global" : "local" };
  }
}
