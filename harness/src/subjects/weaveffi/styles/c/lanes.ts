import { c } from "../../../../languages/c/consumer.js";
import { type Loader, loaders } from "../../../../languages/c/loaders.js";
import type { CStyle } from "../../../../languages/c/style.js";
import type { Plan } from "../../../../languages/plan.js";
import {
  type Callable,
  type ErrorDecl,
  type Field,
  type Interface,
  domainOf,
  inputsOf,
} from "../../../../model/interface.js";
import { probesOf } from "../../../../model/probes.js";
import type { Type } from "../../../../model/type.js";
import type { Code } from "../../../../support/code.js";
import { subjectFiles } from "../../../../support/project-files.js";
import type { Lane } from "../../../subject.js";
import { callbackSections } from "./callbacks.js";
import { callSections, symbolsOf } from "./calls.js";
import { errorReader, errorWriter } from "./errors.js";
import { lender, receivers } from "./slots.js";
import { objectClass, storedFunctions } from "./stored.js";
import { keepContext } from "./timing.js";
import { distinct, storedTypes } from "./types.js";

const runtimeFunctions = `abi_version alloc run_free error_set error_set_payload error_clear error_free
  cancel_token_create cancel_token_cancel cancel_token_destroy`.split(/\s+/);

function symbols({ api }: Plan): string[] {
  const probes = api.objects.flatMap(({ name }) => [probesOf(name).make, probesOf(name).serial]);
  return [
    ...runtimeFunctions.map((name) => `probe_${name}`),
    ...api.objects.flatMap(({ name }) => [`probe_${name}_clone`, `probe_${name}_destroy`]),
    ...[...probes, ...api.signatures].flatMap(symbolsOf),
  ];
}

function resultsOf(callables: readonly Callable[]): Type[] {
  return callables.flatMap(({ returns }) => (returns?.kind === "iterator" ? returns.item : (returns ?? [])));
}

function domainsOf(api: Interface, callables: readonly Callable[]): ErrorDecl[] {
  return [...new Set(callables.flatMap((callable) => domainOf(api, callable) ?? []))];
}

function payloadsOf(domains: readonly ErrorDecl[]): Field[] {
  return domains.flatMap(({ codes }) => codes.flatMap((code) => code.fields));
}

function definitions(plan: Plan): Code[] {
  const { api } = plan;
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  const sent = distinct([...api.signatures.flatMap(inputsOf).map(({ type }) => type), ...resultsOf(methods)]);
  const owned = resultsOf(api.signatures);
  const borrowed = methods.flatMap(({ params }) => params.map(({ type }) => type));
  const [thrown, caught] = [domainsOf(api, methods), domainsOf(api, api.signatures)];
  const reads = storedTypes(api, sent, payloadsOf(thrown));
  const writes = storedTypes(api, [...owned, ...borrowed], payloadsOf(caught));
  return [
    '#include "wv_convention.h"',
    ...api.objects.map(({ name }) => objectClass(name)),
    ...storedFunctions(api, reads, writes),
    ...sent.map((type) => lender(api, type)),
    ...receivers(api, { owned, borrowed }),
    ...thrown.map(errorReader),
    ...caught.map(errorWriter),
    plan.timed && keepContext,
    ...api.callbacks.flatMap((callback) => callbackSections(plan, callback)),
    ...api.signatures.flatMap((signature) => callSections(plan, signature)),
  ];
}

const style: CStyle = {
  headers: ["probe.h"],
  runtime: subjectFiles("weaveffi/files/c"),
  beforeBuild: String.raw`sed -n 's/^ *{\(probe_contract_[0-9a-f]*\),/{"\1",/p' generated/probe.h >build/wv_contract.inc`,
  symbols,
  definitions,
  start: "wv_check_library();",
  runsLaps: true,
};

function lane(loader: Loader): Lane {
  return { target: "c", consumer: c(style, loader) };
}

export const cLanes = {
  c: lane(loaders.c),
  "c-static": lane(loaders["c-static"]),
  "c-windows": lane(loaders["c-windows"]),
};
