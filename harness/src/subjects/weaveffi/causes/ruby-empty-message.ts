import { optionText } from "../../../model/options.js";
import type { Cause } from "../../cause-kit.js";
import { isMessageFromRust } from "./predictions.js";

export const rubyEmptyMessage: Cause = {
  id: "ruby-empty-message",
  title: "An empty error message becomes the name of the exception's class in Ruby",
  severity: "wrong-value",
  explanation:
    "`take_error` turns an empty message into nil, and a Ruby exception with no message gives its class's name. " +
    'The consumer reads "Probe::Error" where Rust returned an empty message.',
  versions: ["0.26.0"],
  proof: {
    kind: "prediction",
    value: (sent, place) =>
      isMessageFromRust(place) && sent.kind === "string" && sent.value === ""
        ? { kind: "string", value: `${optionText(place.api, "generators.ruby.module_name", "Probe")}::Error` }
        : undefined,
  },
  witnesses: { ruby: ["2a76cdfa"] },
};
