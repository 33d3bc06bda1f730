/** What a cause's file is written with. */
export type { Cause } from "../model/cause.js";
export type { Place } from "../model/place.js";
export { anyOf } from "../shrink/triggers/any-of.js";
export { constants, defaultValues } from "../shrink/triggers/defaults.js";
export { collisions, names, namesFound, scopesOf } from "../shrink/triggers/names.js";
export { options, optionsWhere } from "../shrink/triggers/options.js";
export { shapes, signatures, types } from "../shrink/triggers/shapes.js";
export { texts } from "../shrink/triggers/texts.js";
export { scenarios, values } from "../shrink/triggers/values.js";
export { keepsLowBits, misuseEnds } from "./misuse-outcomes.js";
export { wordSet } from "../support/text.js";
