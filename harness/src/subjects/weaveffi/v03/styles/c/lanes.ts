import { c } from "../../../../../languages/c/consumer.js";
import { type Loader, loaders } from "../../../../../languages/c/loaders.js";
import type { CStyle } from "../../../../../languages/c/style.js";
import type { Limit } from "../../../../../languages/consumer.js";
import type { Plan } from "../../../../../languages/plan.js";
import type { RecordDecl } from "../../../../../model/interface.js";
import { probesOf } from "../../../../../model/probes.js";
import type { Code } from "../../../../../support/code.js";
import { subjectFiles } from "../../../../../support/project-files.js";
import type { Lane } from "../../../../subject.js";
import { hasBuilder, symbolOf } from "../../abi.js";
import { withinHeader } from "../wrappers.js";
import { callSections, symbolsOf } from "./calls.js";
import { defined, readers } from "./lend.js";
import { listenerSections, listenerSymbols } from "./listeners.js";
import { writer } from "./receive.js";

const runtimeFunctions = `error_clear free_string free_bytes
  cancel_token_create cancel_token_cancel cancel_token_destroy`.split(/\s+/);

function recordSymbols(record: RecordDecl): string[] {
  const fields = record.fields.map(({ name }) => name);
  const building = ["new", "build", "destroy", ...fields.map((name) => `set_${name}`)].map((each) => `Builder_${each}`);
  const members = [
    "create",
    "destroy",
    ...fields.map((name) => `get_${name}`),
    ...(hasBuilder(record) ? building : []),
  ];
  return members.map((member) => symbolOf(`${record.name}_${member}`));
}

function symbols({ api }: Plan): string[] {
  const probes = api.objects.flatMap(({ name }) => [probesOf(name).make, probesOf(name).serial]);
  return [
    ...runtimeFunctions.map((name) => `weaveffi_${name}`),
    ...api.objects.map(({ name }) => symbolOf(`${name}_destroy`)),
    ...api.records.flatMap(recordSymbols),
    ...api.callbacks.flatMap(listenerSymbols),
    ...[...probes, ...api.signatures].flatMap(symbolsOf),
  ];
}

function definitions(plan: Plan): Code[] {
  const { api, reads, writes } = plan;
  return [
    '#include "wv_convention.h"',
    [...api.objects, ...api.records].map(
      ({ name }) => `static void destroy_${name}(void *value) { ${symbolOf(name)}_destroy(value); }`,
    ),
    api.objects.map(({ name }) => `static const bc_class class_${name} = {NULL, destroy_${name}};`),
    ...defined([
      ...reads.flatMap((type) => (type.kind === "callback" ? [] : readers(api, type))),
      ...writes.map((type) => writer(api, type)),
    ]),
    ...api.callbacks.flatMap(listenerSections),
    ...api.signatures.flatMap((signature) => callSections(plan, signature)),
  ];
}

const style: CStyle = {
  headers: ["weaveffi.h"],
  runtime: subjectFiles("weaveffi/v03/files/c"),
  symbols,
  definitions,
};

const mapRoom: Limit = {
  reason:
    "The caller supplies the arrays of a returned map and cannot learn its size, so they have room for more entries than are ever drawn.",
};

function lane(loader: Loader, refuses?: Lane["refuses"]): Lane {
  return { target: "c", consumer: c(style, loader), limits: [mapRoom], refuses };
}

export const cLanes = {
  c: lane(loaders.c),
  "c-static": lane(loaders["c-static"], withinHeader),
  "c-windows": lane(loaders["c-windows"], withinHeader),
};
