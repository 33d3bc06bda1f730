import { customByteNames } from "../../model/custom-bytes.js";
import type { Interface } from "../../model/interface.js";
import { heldCallbacks, placedTypes } from "../../model/reach.js";
import { customsOf } from "../../model/rewrite.js";
import { linesOf } from "../../support/code.js";
import { callbackItem, customItem, enumItem, errorItem, objectItem, recordItem } from "./declarations.js";
import { functionItem, membersItem } from "./functions.js";
import { withCheckFunction } from "./plain-body.js";
import type { RustStyle } from "./style.js";
import { RustTypes, annotations } from "./syntax.js";

/** The reference crate's `lib.rs`, for a subject that works by attributes. */
export function rustSource(api: Interface, style: RustStyle, plain?: RustTypes["plain"]): string {
  const types = new RustTypes(api, style, plain);
  const members = [...api.objects, ...api.records, ...api.enums].map((owner) => membersItem(owner, types));
  const held = heldCallbacks(api);
  const keyTypes = placedTypes(api).flatMap(({ type, slot }) => (slot === "map-key" || slot === "set" ? [type] : []));
  const keys = new Set(keyTypes.flatMap(({ custom, innerCustoms = [] }) => [custom, ...innerCustoms]));
  const bytes = customByteNames(api);
  const crateDoc = linesOf(annotations({ doc: api.doc })).map((line) => line.replace("#[", "#!["));
  const sections = [
    [crateDoc, "#![allow(warnings)]"],
    types.imports(),
    [types.wired("::bindcheck::install!();"), style.preamble],
    ...customsOf(api).map((custom) =>
      customItem(custom, { isKey: keys.has(custom.name), isByte: bytes.has(custom.name) }, types),
    ),
    ...api.records.map((record) => recordItem(record, types)),
    ...api.enums.map((declaration) => enumItem(declaration, types)),
    ...api.errors.map((domain) => errorItem(domain, api, types)),
    ...api.objects.map((object) => objectItem(object, types)),
    ...api.callbacks.map((callback) => callbackItem(callback, types, held.includes(callback.name))),
    ...members,
    ...api.signatures.filter(({ owner }) => !owner).map((signature) => functionItem(signature, types)),
  ];
  return withCheckFunction(sections, types);
}
