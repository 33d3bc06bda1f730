import { type Capabilities, type Feature, featureMeanings, traitFeatures } from "./capabilities.js";
import { type Callable, type Interface, isPlainEnum, unnamed } from "./interface.js";
import { unknownOption } from "./options.js";
import { classOf, placedTypes, sliceFor } from "./reach.js";
import { type Call, type Scenario, callsOf, replyValues } from "./scenario.js";
import { type Type, partsOf, typeText } from "./type.js";
import { type Value, childrenOf } from "./value.js";

function namesIn(type: Type): string[] {
  return "name" in type ? [type.name] : partsOf(type).flatMap(namesIn);
}

/** The records and enums that contain themselves, directly or through others. */
export function recursiveTypes(api: Interface): Set<string> {
  const uses = new Map<string, string[]>();
  for (const { name, fields } of api.records) uses.set(name, fields.map((field) => namesIn(field.type)).flat());
  for (const { name, variants } of api.enums) {
    uses.set(name, variants.flatMap((variant) => variant.fields.map((field) => namesIn(field.type))).flat());
  }
  const reachesItself = (start: string): boolean => {
    const seen = new Set(uses.get(start));
    for (const name of seen) for (const next of uses.get(name) ?? []) seen.add(next);
    return seen.has(start);
  };
  return new Set([...uses.keys()].filter(reachesItself));
}

function listed(tests: Partial<Record<Feature, boolean>>): Feature[] {
  return (Object.keys(tests) as Feature[]).filter((feature) => tests[feature]);
}

/** The features that the declarations need. */
export function declaredFeatures(api: Interface): Feature[] {
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  const callables: Callable[] = [...api.signatures, ...methods];
  const cases = [...api.enums.flatMap((each) => each.variants), ...api.errors.flatMap((each) => each.codes)];
  const declarations = [...callables, ...api.records, ...api.enums, ...api.errors, ...api.objects, ...api.callbacks];
  const params = callables.flatMap((callable) => callable.params);
  const fields = [...api.records, ...cases].flatMap((body) => body.fields);
  const owners = api.signatures.flatMap(({ owner, standard }) => (owner && !standard ? [owner] : []));
  const role = (wanted: string): boolean => owners.some((owner) => owner.role === wanted && !owner.kind);
  const traits = new Set<string | undefined>(api.objects.flatMap(({ name, trait }) => (trait ? [name] : [])));
  return listed({
    constructors: role("constructor"),
    methods: role("method"),
    statics: role("static"),
    "value-methods": owners.some(({ kind }) => kind !== undefined),
    "rust-traits": traits.size > 0,
    "async-traits": api.signatures.some(({ async, owner }) => async && traits.has(owner?.object)),
    ...Object.fromEntries(
      api.signatures.flatMap(({ standard }) => (standard ? [[traitFeatures[standard], true]] : [])),
    ),
    "aligned-objects": api.objects.some((object) => object.align !== undefined),
    errors: api.errors.length > 0,
    "plain-errors": api.errors.some(({ plain }) => plain),
    "nested-errors": api.enums.some(({ error }) => error),
    "untyped-errors": api.signatures.some(({ throws }) => throws?.kind === "any"),
    "callback-errors": methods.some(({ throws }) => throws?.kind === "domain"),
    "callback-failures": methods.some(({ throws }) => throws?.kind === "any"),
    "async-callbacks": methods.some((method) => method.async),
    async: api.signatures.some((signature) => signature.async),
    cancellation: api.signatures.some((signature) => signature.cancellable),
    borrowed: params.some((param) => param.borrowed),
    defaults: params.some((param) => param.default !== undefined && !param.constant),
    "field-defaults": fields.some((field) => field.default !== undefined),
    deprecation: declarations.some((each) => each.deprecated !== undefined),
    docs: [api, ...declarations, ...cases, ...params, ...fields].some((each) => each.doc !== undefined),
    recursion: recursiveTypes(api).size > 0,
    "enum-values": api.enums.some((each) => isPlainEnum(each) && each.variants.some(({ value }, at) => value !== at)),
    "empty-records": api.records.some((record) => record.fields.length === 0),
    "packed-records": api.records.some((record) => record.packed),
    "aligned-records": api.records.some((record) => record.align !== undefined),
    generics: api.records.some((record) => record.generic),
    tuples: api.records.some(({ form }) => form === "tuple"),
    "opaque-records": api.records.some(({ form }) => form === "opaque"),
    "enum-widths": api.enums.some(({ tag }) => tag !== undefined),
    "compact-enums": api.enums.some(({ layout }) => layout === "compact"),
    unions: api.enums.some(({ layout }) => layout === "union"),
    constants: params.some((param) => param.constant),
    "nested-modules": api.signatures.some(({ module }) => module === "nested"),
    "sibling-modules": api.signatures.some(({ module }) => module === "sibling"),
    "dependent-modules": api.signatures.some(({ module }) => module === "dependent"),
    udl: api.signatures.some(({ udl }) => udl),
    "unnamed-parameters": api.signatures.some((each) => each.params.filter(({ name }) => name === unnamed).length > 1),
  });
}

export function serialsIn(values: readonly Value[], kind: "object" | "callback"): number[] {
  const serials: number[] = [];
  const visit = (value: Value): void => {
    if (value.kind === kind) serials.push(value.serial);
    // The longest lists are of scalars.
    const first = value.kind === "list" ? value.items[0]?.kind : undefined;
    if (first !== "integer" && first !== "float" && first !== "bool") childrenOf(value).forEach(visit);
  };
  values.forEach(visit);
  return serials;
}

function returnsKnownObject(scenario: Scenario): boolean {
  const known = new Set<number>();
  let shared = false;
  const toRust = (values: readonly Value[]): void => serialsIn(values, "object").forEach((each) => known.add(each));
  const fromRust = (values: readonly Value[]): void =>
    serialsIn(values, "object").forEach((each) => {
      shared ||= known.has(each);
      known.add(each);
    });
  for (const call of callsOf(scenario)) {
    toRust(call.args);
    for (const invocation of call.invocations) {
      fromRust(invocation.args);
      toRust(replyValues(invocation.reply));
    }
    fromRust(replyValues(call.reply));
  }
  return shared;
}

/** The features that a scenario needs beyond those of its declarations. */
export function scenarioFeatures(api: Interface, scenario: Scenario): Feature[] {
  const calls = callsOf(scenario);
  const isPlain = ({ invocations, reply, pace }: Call): boolean =>
    invocations.length === 0 && reply.kind !== "panic" && pace === undefined;
  if (api.objects.length === 0 && calls.every(isPlain)) return [];
  const invocations = calls.flatMap((call) => call.invocations);
  const panics = calls.filter((call) => call.reply.kind === "panic").map((call) => api.signatures[call.signature]);
  return listed({
    "shared-objects": api.objects.length > 0 && returnsKnownObject(scenario),
    panics: panics.some((signature) => signature?.throws !== undefined),
    "unchecked-panics": panics.some((signature) => signature?.throws === undefined),
    "callback-failures": invocations.some(({ reply }) => reply.kind === "fail"),
    "callback-threads": invocations.some((invocation) => invocation.otherThread),
    "callback-reentry": invocations.some((invocation) => invocation.reenter !== undefined),
    listeners: calls.some((call) =>
      call.invocations.some(({ callback }) => !serialsIn(call.args, "callback").includes(callback)),
    ),
    "async-threads": calls.some((call) => call.pace === "thread"),
    cancellation: calls.some((call) => call.pace === "never"),
  });
}

const subjectLacks = (reason: string): string => `The subject cannot express it: ${reason}.`;
const notDrawn = (reason: string): string => `bindcheck does not try it with this subject: ${reason}.`;

/** Why a feature that is not among these capabilities is never tried. */
export function whyWithout(feature: Feature, { lacks }: Capabilities): string {
  const meaning = featureMeanings[feature];
  return lacks?.features?.includes(feature) ? subjectLacks(`it has no ${meaning}`) : notDrawn(meaning);
}

/** Why the interface is beyond these capabilities, if it is. The sentence says whose gap that is. */
export function whyInexpressible(api: Interface, capabilities: Capabilities): string | undefined {
  const { features, holds, maxParams, lacks } = capabilities;
  const missing = declaredFeatures(api).find((feature) => !features.includes(feature));
  if (missing !== undefined) return whyWithout(missing, capabilities);
  const option = unknownOption(api.options, capabilities.options);
  if (option !== undefined) return notDrawn(`the option ${option}`);
  const hasAsyncCallback = ({ callbacks }: Interface): boolean =>
    callbacks.some(({ methods }) => methods.some((method) => method.async));
  for (const signature of api.signatures) {
    if (!signature.async && hasAsyncCallback(api) && hasAsyncCallback(sliceFor(api, [signature])))
      return notDrawn("a callback with async methods, in a function that cannot wait for them");
    if (signature.params.length > maxParams) return notDrawn(`more than ${maxParams} parameters`);
    const misplaced = placedTypes(api, [signature]).find(
      ({ type, slot }) => !holds[slot]?.includes(classOf(api, type)),
    );
    if (misplaced) {
      const { type, slot } = misplaced;
      const what = `${classOf(api, type)} (${typeText(type)}) as ${slot}`;
      const isLacked = [...(lacks?.types ?? []), ...(lacks?.places?.[slot] ?? [])].includes(classOf(api, type));
      return isLacked ? subjectLacks(`it has no ${what}`) : notDrawn(what);
    }
    if (!capabilities.refuses && !capabilities.omits) continue;
    const own = sliceFor(api, [signature]);
    const refusal = capabilities.refuses?.(signature, own);
    if (refusal !== undefined) return subjectLacks(refusal);
    const omission = capabilities.omits?.(signature, own);
    if (omission !== undefined) return notDrawn(omission);
  }
  return undefined;
}
