import type { Signature } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";
import { type Timing, lapBody } from "../timing.js";

export const timing: Timing = { warmUpMilliseconds: 5, settings: 'export SWIFTFLAGS="-O ${SWIFTFLAGS:-}"' };

export const lapSource = [
  '@_silgen_name("bindcheck_pending") func nextLap() -> UInt32',
  "@inline(never) @_optimize(none) func keep<T>(_ value: T) {}",
];

/** `call` declares `value`, which is released at the end of its turn. */
export function laps(signature: Signature, call: Code): Code {
  const body = lapBody(signature, {
    copy: "keep(arg0.withUnsafeBytes { (raw: UnsafeRawBufferPointer) in Data(bytes: raw.baseAddress!, count: raw.count) })",
    call: [call, signature.returns && "keep(value)"],
  });
  return block("while case let count = nextLap(), count > 0", block("for _ in 0..<count", body));
}
