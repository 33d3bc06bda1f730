import { types } from "../../cause-kit.js";
import { isCStyleEnum, isInResult } from "../crossing.js";

/** A function that can fail returns a plain enum. */
export const fallibleEnum = types((place) =>
  place.slots.join() === "result" && isInResult(place) && isCStyleEnum(place.api, place.type)
    ? { kind: "i32" }
    : undefined,
);
