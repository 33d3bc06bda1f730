import type { Capabilities } from "../../model/capabilities.js";
import type { Callable, Field, Interface, Signature, Variant } from "../../model/interface.js";
import { stems } from "../../model/neutral-names.js";
import type { NamePosition } from "../../model/trial.js";
import { type Type, isLeaf } from "../../model/type.js";
import type { HostKind } from "../awkward/hosts.js";

/** One declaration with a given name, added to a host. `turn` varies its type. Nothing, if the host has no room for it. */
export type Addition = (api: Interface, name: string, turn: number) => Interface | undefined;

/** A kind of declaration. Generators treat a name by this, which is finer than its position. */
export interface Role {
  readonly position: NamePosition;
  readonly host: HostKind;
  readonly add: Addition;
  /** How many names share a host. */
  readonly room: number;
  /** Set where the name is in the library's one namespace, and so may break any other declaration. */
  readonly isGlobal?: true;
}

function changedFirst<T>(
  all: readonly T[],
  change: (first: T) => T | undefined,
  isWanted: (each: T) => boolean = () => true,
): T[] | undefined {
  const at = all.findIndex(isWanted);
  const changed = at < 0 ? undefined : change(all[at] as T);
  return changed && all.with(at, changed);
}

/** One of the leaves that stand there already, so that the subject is sure to have it in that place. */
function leafAmong(fields: readonly Field[], turn: number): Type | undefined {
  const leaves = [...new Map(fields.filter(({ type }) => isLeaf(type)).map(({ type }) => [type.kind, type])).values()];
  return leaves.sort((a, b) => b.kind.localeCompare(a.kind))[turn % leaves.length];
}

/** It follows the first, whose name some locals are made from, and comes before the rest, whose types it may hide. */
function withField<T extends Field>(fields: readonly T[], name: string, turn: number): (T | Field)[] | undefined {
  const type = leafAmong(fields, turn);
  return type && [...fields.slice(0, 1), { name, type }, ...fields.slice(1)];
}

function inParams<T extends Callable>(name: string, turn: number): (callable: T) => T | undefined {
  return (callable) => {
    const params = withField(callable.params, name, turn);
    return params && { ...callable, params };
  };
}

function inFields<T extends Pick<Variant, "fields">>(name: string, turn: number): (body: T) => T | undefined {
  return (body) => {
    const fields = withField(body.fields, name, turn);
    return fields && { ...body, fields };
  };
}

const hasFields = ({ fields }: Variant): boolean => fields.length > 0;

/** With one field where the others have some, and the least number that is free. */
function withCase<T extends Variant>(cases: readonly T[], name: string): T[] {
  const like = cases.find(hasFields) ?? cases[0];
  let value = 1;
  while (cases.some((each) => each.value === value)) value++;
  return like ? [...cases, { ...like, name, value, fields: like.fields.slice(0, 1) }] : [];
}

function changing<K extends keyof Interface>(
  key: K,
  change: (api: Interface, name: string, turn: number) => Interface[K] | undefined,
): Addition {
  return (api, name, turn) => {
    const changed = change(api, name, turn);
    return changed && { ...api, [key]: changed };
  };
}

const parameter = changing("signatures", ({ signatures }, name, turn) =>
  changedFirst(signatures, inParams<Signature>(name, turn)),
);

const variant = changing("enums", ({ enums }, name) =>
  changedFirst(enums, (each) => ({ ...each, variants: withCase(each.variants, name) })),
);

/** It takes nothing, as the members that it may collide with do. */
const callable = changing("signatures", ({ signatures }, name) => {
  const { owner, returns } = signatures[0] ?? {};
  return [...signatures, { name, params: [], ...(owner && { owner }), ...(returns && { returns }) }];
});

/** A record like the host's, which a further function carries as the host's function does. */
const record: Addition = (api, name) => {
  const [first] = api.signatures;
  const like = api.records[0];
  if (!first?.params.some(({ type }) => type.kind === "record") || like === undefined) return undefined;
  const params = [{ name: `${stems.local.parameter}0`, type: { kind: "record", name } as const }];
  return {
    ...api,
    records: [...api.records, { name, fields: like.fields.slice(0, 1) }],
    signatures: [...api.signatures, { name: `${stems.shared.signature}${api.signatures.length}`, params }],
  };
};

export const roles = {
  parameter: { position: "parameter", host: "throwing", add: parameter, room: 16 },
  field: {
    ...{ position: "field", host: "record", room: 16 },
    add: changing("records", ({ records }, name, turn) => changedFirst(records, inFields(name, turn))),
  },
  method: { position: "method", host: "method", add: callable, room: 16 },
  variant: { position: "variant", host: "enum", add: variant, room: 12 },
  "callback-parameter": {
    ...{ position: "callback-parameter", host: "callback", room: 12 },
    add: changing("callbacks", ({ callbacks }, name, turn) =>
      changedFirst(callbacks, (each) => {
        const methods = changedFirst(each.methods, inParams<Callable>(name, turn));
        return methods && { ...each, methods };
      }),
    ),
  },
  "callback-method": {
    ...{ position: "callback-method", host: "callback", room: 12 },
    add: changing("callbacks", ({ callbacks }, name) =>
      changedFirst(callbacks, (each) => ({ ...each, methods: [...each.methods, { name, params: [] }] })),
    ),
  },
  "error-field": {
    ...{ position: "field", host: "payload", room: 16 },
    add: changing("errors", ({ errors }, name, turn) =>
      changedFirst(errors, (each) => {
        const codes = changedFirst(each.codes, inFields(name, turn), hasFields);
        return codes && { ...each, codes };
      }),
    ),
  },
  "async-parameter": { position: "parameter", host: "async", add: parameter, room: 16 },
  "variant-field": {
    ...{ position: "field", host: "data-enum", room: 16 },
    add: changing("enums", ({ enums }, name, turn) =>
      changedFirst(enums, (each) => {
        const variants = changedFirst(each.variants, inFields(name, turn), hasFields);
        return variants && { ...each, variants };
      }),
    ),
  },
  "data-variant": { position: "variant", host: "data-enum", add: variant, room: 12 },
  type: { position: "type", host: "throwing", add: record, room: 24, isGlobal: true },
  function: { position: "function", host: "throwing", add: callable, room: 24, isGlobal: true },
  "error-code": {
    ...{ position: "error-code", host: "payload", room: 12 },
    add: changing("errors", ({ errors }, name) =>
      changedFirst(errors, (each) => ({ ...each, codes: withCase(each.codes, name) })),
    ),
  },
} as const satisfies Record<string, Role>;

export type RoleName = keyof typeof roles;

export const roleNames = Object.keys(roles) as RoleName[];

export function roomIn({ room, position }: Role, { maxParams }: Capabilities): number {
  return position.endsWith("parameter") ? Math.min(room, maxParams - 4) : room;
}
