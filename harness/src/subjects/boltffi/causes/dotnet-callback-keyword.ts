import { keywords } from "../../../languages/dotnet/reserved.js";
import { type Cause, names, wordSet } from "../../cause-kit.js";
import { snake } from "../../heck-names.js";
import { escapedInHeader } from "./callback-method-c-keyword.js";

const reserved = wordSet(keywords);

export const dotnetCallbackKeyword: Cause = {
  id: "dotnet-callback-keyword",
  title: "A callback's method named like a keyword of C# alone, such as `out`, does not compile",
  severity: "build",
  explanation: "The proxy reads the method's slot by its plain name, with no `@` before it.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: names(
      (name, position) =>
        position === "callback-method" && reserved.has(snake(name)) && !escapedInHeader.has(snake(name)),
    ),
  },
  witnesses: { dotnet: ["7bc8f0b9"] },
};
