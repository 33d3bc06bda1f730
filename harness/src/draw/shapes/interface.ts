import type { Capabilities } from "../../model/capabilities.js";
import { whyInexpressible } from "../../model/features.js";
import type { Interface } from "../../model/interface.js";
import { HarnessError } from "../../support/errors.js";
import type { Dice } from "../dice.js";
import { drawSignature } from "./signature.js";
import type { Outline } from "./wish.js";

/** The outline as it is, then with nothing added, then parts of it, then any signature, then the least. */
function eased(dice: Dice, outline: Outline, attempt: number): Outline {
  if (attempt < 6) return outline;
  if (attempt < 10) return { ...outline, bare: true };
  if (attempt >= 20) return attempt < 40 ? {} : { bare: true };
  const { params, returns, payload, ...rest } = outline;
  return {
    ...rest,
    bare: true,
    ...(params && { params: params.filter(() => dice.percent(60)) }),
    ...(payload && { payload: payload.filter(() => dice.percent(60)) }),
    ...(returns && dice.percent(50) && { returns }),
  };
}

/** An interface of one signature that the subject can express, as near to the outline as its `refuses` lets it be. */
export function drawInterface(dice: Dice, capabilities: Capabilities, outline: Outline): Interface {
  let reason: string | undefined;
  for (let attempt = 0; attempt <= 40; attempt++) {
    const api = drawSignature(dice, capabilities, eased(dice, outline, attempt));
    reason = whyInexpressible(api, capabilities);
    if (reason === undefined) return api;
  }
  throw new HarnessError(`No signature can be drawn. ${reason} Correct the subject's capabilities.`);
}
