import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { type Timing, lapBody } from "../timing.js";
import type { RubyStyle } from "./style.js";
import { ended } from "./values.js";

export const timing: Timing = { warmUpMilliseconds: 5 };

export function laps(signature: Signature, call: string, { release }: RubyStyle): Code {
  // `dup` would share the block. `clear` frees the copy, whose size would otherwise set off collections.
  const copy = "(String.new(capacity: arg0.bytesize) << arg0).clear";
  const body = lapBody(signature, { copy, call: `value = ${call}`, release });
  return ended("while (count = Bindcheck::Library.bindcheck_pending) > 0", ended("while (count -= 1) >= 0", body));
}
