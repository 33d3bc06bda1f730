import type { NamePosition } from "../../../model/trial.js";
import { type Cause, names } from "../../cause-kit.js";

/** Those of Rust's too arrive with `r#`, which is another fault. */
const keywords = new Set(
  `Any associatedtype case catch class default defer deinit extension fallthrough fileprivate func guard import init inout
  internal is nil operator precedencegroup private protocol public repeat rethrows subscript switch throw throws typealias var`.split(
    /\s+/,
  ),
);

function isReserved(name: string, position: NamePosition): boolean {
  // Such a method is only called, and after a dot a keyword is a name.
  if (position === "callback-method") return name === "init";
  if (position === "type") return keywords.has(name) || /^(any|each|some)$/.test(name);
  const isMember = /^(field|variant|error-code|method)$/.test(position);
  return keywords.has(name) || (isMember && /^(Protocol|Type)$/.test(name));
}

export const swiftBridgeKeywords: Cause = {
  id: "swift-bridge-keywords",
  title: "A name that is a keyword in Swift is not escaped",
  severity: "build",
  explanation: "Names are written into Swift as they are, with no backticks round a keyword.",
  versions: ["0.1.59"],
  proof: { kind: "removal", trigger: names(isReserved) },
  witnesses: { swift: ["6507fe9b", "9418e6ca"] },
};
