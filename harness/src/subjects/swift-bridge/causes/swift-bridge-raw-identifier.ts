import { type Cause, names } from "../../cause-kit.js";
import { keywords } from "../../rust/syntax.js";

const prefixed = /^(function|method|callback-method|type)$/;

export const swiftBridgeRawIdentifier: Cause = {
  id: "swift-bridge-raw-identifier",
  title: "A raw identifier keeps its `r#`",
  severity: "build",
  explanation:
    "A parameter, a field or a variant that is a raw identifier in Rust is written into the C header and into " +
    "Swift with its `r#`. From the name of a function or a type the macro makes another identifier, and panics.",
  versions: ["0.1.59"],
  proof: [
    {
      kind: "removal",
      lanes: ["all"],
      trigger: names((name, position) => keywords.has(name) && prefixed.test(position)),
    },
    {
      kind: "removal",
      lanes: ["swift"],
      trigger: names((name, position) => keywords.has(name) && !prefixed.test(position)),
    },
  ],
  witnesses: { all: ["334dc6f8"], swift: ["12744c13"] },
};
