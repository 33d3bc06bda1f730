import type { Cause } from "../../cause-kit.js";

export const rubyEmptyMessage: Cause = {
  id: "ruby-empty-message",
  title: "a returned string is no longer empty",
  severity: "wrong-value",
  explanation:
    "`take_error` turns an empty message into nil, and a Ruby exception with no message gives its class's name. " +
    'The consumer reads "Probe::Error" where Rust returned an empty message.',
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["2a76cdfa"] },
};
