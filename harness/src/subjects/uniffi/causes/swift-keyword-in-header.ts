import { type Cause, names, wordSet } from "../../cause-kit.js";
import { lowerCamel } from "../../heck-names.js";

/** The generator's list, as far as a name in lower camel case can be on it. */
const escapedInSwift = `as associatedtype await break case catch class continue default defer deinit do else enum
  extension fallthrough false fileprivate for func guard if import in init inout internal is let nil open operator
  precedencegroup private protocol public repeat rethrows return self static struct subscript super switch throw throws
  true try typealias var where while`;
/** With the two macros that Clang defines on Linux. */
const keywordsOfC = `linux unix asm auto char const double extern float goto inline int long register restrict short signed sizeof
  typedef typeof union unsigned void volatile`;
const words = new Set(`${escapedInSwift} ${keywordsOfC}`.split(/\s+/));

/** A qualifier such as `const` leaves a parameter with no name, which is valid. */
const breaksPrototype =
  wordSet(`auto break case char continue default do double else enum extern false float for goto if
  int long return short signed sizeof static struct switch true typedef union unsigned void while`);

export const swiftKeywordInHeader: Cause = {
  id: "swift-keyword-in-header",
  title: "A callback method or a parameter named like a keyword of Swift or C is a syntax error in the C header",
  severity: "build",
  explanation:
    "Each method is a field of a struct in the header, and is spelt there as Swift spells it. So a keyword of Swift " +
    "has backticks, which C cannot read, and a keyword of C has no escape. A parameter, such as `default`, has its name in " +
    "Rust there, with no escape either.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: names((name, position) =>
      position === "callback-method"
        ? words.has(lowerCamel(name))
        : position === "parameter" && breaksPrototype.has(name),
    ),
  },
  witnesses: { swift: ["72e1abc3", "7ad90888", "77cf2a84"] },
};
