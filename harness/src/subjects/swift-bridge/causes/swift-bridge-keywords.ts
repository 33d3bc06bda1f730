import { type Cause, names } from "../../cause-kit.js";

/** Those of Rust's too arrive with `r#`, which is another fault. */
const keywords = new Set(
  `Any associatedtype case catch class default defer deinit extension fallthrough fileprivate func guard import init inout
  internal is nil operator precedencegroup private protocol public repeat rethrows subscript switch throw throws typealias var`.split(
    /\s+/,
  ),
);

export const swiftBridgeKeywords: Cause = {
  id: "swift-bridge-keywords",
  title: "A name that is a keyword in Swift is not escaped",
  severity: "build",
  explanation: "Names are written into Swift as they are, with no backticks round a keyword.",
  versions: ["0.1.59"],
  proof: { kind: "removal", trigger: names((name) => keywords.has(name)) },
  witnesses: { swift: ["6507fe9b", "9418e6ca"] },
};
