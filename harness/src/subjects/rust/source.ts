import { customByteNames } from "../../model/custom-bytes.js";
import type { Interface } from "../../model/interface.js";
import { placedTypes } from "../../model/reach.js";
import { customsOf } from "../../model/rewrite.js";
import { type Code, block, linesOf } from "../../support/code.js";
import { callbackItem, customItem, enumItem, errorItem, objectItem, recordItem } from "./declarations.js";
import { functionItem } from "./functions.js";
import { withCheckFunction } from "./plain-body.js";
import type { RustStyle } from "./style.js";
import { RustTypes, annotations, identifier } from "./syntax.js";

/** The reference crate's `lib.rs`, for a subject that works by attributes. */
export function rustSource(api: Interface, style: RustStyle, plain?: RustTypes["plain"]): string {
  const types = new RustTypes(api, style, plain);
  const members = api.objects.map((object): Code => {
    const own = api.signatures.filter(({ owner }) => owner?.object === object.name);
    const items = own.map((signature) => functionItem(signature, types));
    return own.length > 0 && [style.members(object), block(`impl ${identifier(object.name)}`, items)];
  });
  const keyTypes = placedTypes(api).flatMap(({ type, slot }) => (slot === "map-key" ? [type] : []));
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
    ...api.callbacks.map((callback) => callbackItem(callback, types)),
    ...members,
    ...api.signatures.filter(({ owner }) => !owner).map((signature) => functionItem(signature, types)),
  ];
  return withCheckFunction(sections, types);
}
