import { type TomlTable, parse, stringify } from "smol-toml";
import type { Consumer } from "../../languages/consumer.js";
import { planFor } from "../../languages/plan.js";
import { blockCopy } from "../../languages/timing.js";
import { type Interface, keyOf } from "../../model/interface.js";
import { placedTypes } from "../../model/reach.js";
import type { Resolved } from "../../subjects/resolve.js";
import { type Dialect, type Lane, configurable, configuredFor } from "../../subjects/subject.js";
import { linesOf } from "../../support/code.js";
import { type Files, projectFiles } from "../../support/project-files.js";

const sharedSupport = /^support\/(Cargo\.toml|src\/(macros|tokens|trace|values)\.rs)$/;

function supportFiles(): Files {
  const shared = Object.entries(projectFiles("reference-crate", "support/")).filter(([path]) =>
    sharedSupport.test(path),
  );
  return { ...Object.fromEntries(shared), ...projectFiles("bench/support", "support/") };
}

/**
 * The settings of cargo's release profile, under the name that every script knows. Macros and build scripts keep those
 * of an ordinary build, so they are not compiled again.
 */
export function optimised(manifest: string): string {
  const { profile = {}, ...rest } = parse(manifest) as { profile?: Record<string, TomlTable> };
  const { package: _, ...dev } = profile["dev"] ?? {};
  const checks = (on: boolean): TomlTable => ({ "debug-assertions": on, "overflow-checks": on });
  const release = { "opt-level": 3, ...checks(false), "build-override": checks(true) };
  return `${stringify({ ...rest, profile: { ...profile, dev: { ...dev, ...release } } })}\n`;
}

/** Glue in C is optimised in every language. Left alone, glibc would give a lap's memory back and fault it in again. */
const nativeSettings = [
  'export CFLAGS="-O2 ${CFLAGS:-}" CXXFLAGS="-O2 ${CXXFLAGS:-}"',
  "export MALLOC_TRIM_THRESHOLD_=1073741824 MALLOC_MMAP_THRESHOLD_=33554432",
];

function timedConsumer(consumer: Consumer): Consumer {
  const { timing } = consumer;
  if (typeof timing !== "object") return consumer;
  const set = (script: string): string => linesOf([nativeSettings, timing.settings, script]).join("\n");
  return {
    ...consumer,
    emit({ whole, api }) {
      const called = new Set([...api.signatures, ...(api.signatures.length > 0 ? [blockCopy] : [])].map(keyOf));
      // Arguments never stand in the source, since a case calls with several sizes.
      return consumer.emit({ ...planFor(whole, called, new Map()), timed: true });
    },
    build: set(timing.build ?? consumer.build),
    run: set(consumer.run),
  };
}

function withBlockCopy(api: Interface): Interface {
  const hasBytes = placedTypes(api).some(({ type }) => type.kind === "bytes");
  return hasBytes ? { ...api, signatures: [...api.signatures, blockCopy] } : api;
}

function derive(dialect: Dialect): Dialect {
  const timedLane = (given: Lane): Lane =>
    configurable((api) => {
      const lane = configuredFor(given, api);
      return { ...lane, consumer: timedConsumer(lane.consumer) };
    });
  return {
    ...dialect,
    lanes: Object.fromEntries(Object.entries(dialect.lanes).map(([name, lane]) => [name, timedLane(lane)])),
    // All bindings come from their library's own source, so that none is timed on another route.
    idl: undefined,
    complete: (api) => dialect.complete?.(withBlockCopy(api)) ?? withBlockCopy(api),
    crate(api, source) {
      const files = dialect.crate(api, source);
      return { ...files, "Cargo.toml": optimised(files["Cargo.toml"] ?? "") };
    },
  };
}

/** Known findings are matched to a subject by the identity of its dialect. */
const derived = new WeakMap<Dialect, Dialect>();

function timedDialect(dialect: Dialect): Dialect {
  const timed = derived.get(dialect) ?? derive(dialect);
  derived.set(dialect, timed);
  return timed;
}

/** The subject with optimised builds, the timed support crate, and consumers that run laps. The engine drives it as any other. */
export function timedSubject(subject: Resolved): Resolved {
  const { definition } = subject;
  const dialects = definition.dialects.map((each) => ({ ...each, dialect: timedDialect(each.dialect) }));
  return {
    ...subject,
    dialect: timedDialect(subject.dialect),
    definition: { ...definition, dialects },
    variant: { name: "optimised", of: subject, support: supportFiles() },
  };
}
