import type { Interface } from "../../../../model/interface.js";
import { sourceText } from "../../../../support/code.js";
import { hasBuilder, passedRecords } from "../abi.js";
import { functionItems } from "./functions.js";
import { listenerItems } from "./listeners.js";
import { builderItems, enumItem, makerItem, objectItems, recordItems } from "./structs.js";

/** The reference crate's `lib.rs`, which implements the C header. The check `layout` holds the two together. */
export function librarySource(api: Interface): string {
  return sourceText([
    "#![allow(warnings)]",
    ["#[macro_use]", "mod convention;"],
    [
      "use convention::*;",
      "use std::collections::HashMap;",
      "use std::ffi::{c_char, c_void};",
      "use std::sync::Arc;",
      "use weaveffi_abi::{weaveffi_cancel_token, weaveffi_error};",
    ],
    "::bindcheck::install!();",
    api.enums.map(enumItem),
    ...api.objects.flatMap(objectItems),
    ...api.records.flatMap(recordItems),
    ...api.records.filter(hasBuilder).flatMap(builderItems),
    ...api.callbacks.flatMap(listenerItems),
    ...passedRecords(api).map(makerItem),
    ...api.signatures.flatMap((signature) => functionItems(api, signature)),
  ]);
}
