import { type Cause, texts } from "../../cause-kit.js";

/** Swift and Go read the C header. */
const harmful: Readonly<Record<string, RegExp>> = {
  ...Object.fromEntries(["c", "c-static", "c-windows", "swift", "go", "dart"].map((lane) => [lane, /\r/g])),
  cpp: /[\n\r]/g,
  ruby: /\n/g,
};

export const deprecationLineBreak: Cause = {
  id: "deprecation-line-break",
  title: "A line break in a function's deprecation notice is written as it is",
  severity: "build",
  explanation:
    "The notice goes into a string literal or a comment of one line. The C header and Dart leave a carriage return " +
    "unescaped, and C++ a line feed too, so the literal never ends. In Ruby, what follows a line feed is read as code.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: texts("deprecated", (text, _, language) => text.replace(harmful[language] ?? /(?!)/, " ")),
  },
  witnesses: {
    c: ["876cd345"],
    "c-static": ["37bafd1f"],
    "c-windows": ["e362498c"],
    cpp: ["15c5c05f"],
    dart: ["26b4c910"],
    go: ["350808e8"],
    ruby: ["d2acccfb"],
    swift: ["25d1d218"],
  },
};
