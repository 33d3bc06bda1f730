import { customByteNames } from "../../model/custom-bytes.js";
import type { Interface } from "../../model/interface.js";
import { heldCallbacks, placedTypes } from "../../model/reach.js";
import { customsOf } from "../../model/rewrite.js";
import { type Code, linesOf } from "../../support/code.js";
import { callbackItem, customItem, enumItem, errorItem, objectItem, recordItem } from "./declarations.js";
import { functionItem, membersItem } from "./functions.js";
import { withCheckFunction } from "./plain-body.js";
import type { RustStyle } from "./style.js";
import { RustTypes, annotations } from "./syntax.js";

/** The types with these names, and their members. */
function typeItems(types: RustTypes, isWanted: (name: string) => boolean, isForeign: boolean): Code[] {
  const { api } = types;
  const wanted = <T extends { readonly name: string }>(all: readonly T[]): T[] =>
    all.filter(({ name }) => isWanted(name));
  const held = heldCallbacks(api);
  const keyTypes = placedTypes(api).flatMap(({ type, slot }) => (slot === "map-key" || slot === "set" ? [type] : []));
  const keys = new Set(keyTypes.flatMap(({ custom, innerCustoms = [] }) => [custom, ...innerCustoms]));
  const bytes = customByteNames(api);
  return [
    ...wanted(customsOf(api)).map((custom) =>
      customItem(custom, { isKey: keys.has(custom.name), isByte: bytes.has(custom.name) }, types),
    ),
    ...wanted(api.records).map((record) => recordItem(record, types)),
    ...wanted(api.enums).map((declaration) => enumItem(declaration, types)),
    ...wanted(api.errors).map((domain) => errorItem(domain, api, types)),
    ...wanted(api.objects).map((object) => objectItem(object, types, isForeign)),
    ...wanted(api.callbacks).map((callback) => callbackItem(callback, types, held.includes(callback.name))),
    ...wanted([...api.objects, ...api.records, ...api.enums]).map((owner) => membersItem(owner, types)),
  ];
}

/**
 * The reference crate's `lib.rs`, for a subject that works by attributes. The types that are `foreign` come from
 * another crate, and the style's preamble imports them.
 */
export function rustSource(
  api: Interface,
  style: RustStyle,
  plain?: RustTypes["plain"],
  foreign: ReadonlySet<string> = new Set(),
): string {
  const types = new RustTypes(api, style, plain);
  const crateDoc = linesOf(annotations({ doc: api.doc })).map((line) => line.replace("#[", "#!["));
  const sections = [
    [crateDoc, "#![allow(warnings)]"],
    types.imports(),
    [types.wired("::bindcheck::install!();"), style.preamble],
    ...typeItems(types, (name) => !foreign.has(name), false),
    ...api.signatures.filter(({ owner }) => !owner).map((signature) => functionItem(signature, types)),
  ];
  return withCheckFunction(sections, types);
}

/** The `lib.rs` of that other crate. */
export function foreignSource(
  api: Interface,
  style: RustStyle,
  plain: RustTypes["plain"],
  foreign: ReadonlySet<string>,
): string {
  const types = new RustTypes(api, style, plain);
  const items = typeItems(types, (name) => foreign.has(name), true);
  return withCheckFunction(["#![allow(warnings)]", types.imports(), style.preamble, ...items], types);
}
