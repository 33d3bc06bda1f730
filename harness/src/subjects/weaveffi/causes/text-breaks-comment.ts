import { csharpLineBreaks } from "../../../languages/dotnet/line-breaks.js";
import { type Cause, anyOf, texts } from "../../cause-kit.js";

const typescript = { doc: /\*\//g, message: /\*\//g, deprecated: /\*\//g };

/** By lane and kind of text, what ends a doc comment early or leaves it open. */
const harmful: Readonly<Record<string, Partial<typeof typescript>>> = {
  dart: { doc: /\r/g, message: /\r/g },
  dotnet: { doc: csharpLineBreaks("\r"), message: csharpLineBreaks("\n\r"), deprecated: csharpLineBreaks() },
  kotlin: { doc: /\/\*/g },
  node: typescript,
  python: { doc: /\r/g },
  swift: { doc: /\r/g },
  wasm: typescript,
};

const triggers = (["doc", "message", "deprecated"] as const).map((key) =>
  texts(key, (text, bearer, language) => {
    // Python has the other docs in strings.
    const pattern = language === "python" && bearer !== "variant" ? undefined : harmful[language]?.[key];
    return pattern ? text.replace(pattern, " ") : text;
  }),
);

export const textBreaksComment: Cause = {
  id: "text-breaks-comment",
  title: "A doc comment, a message or a deprecation can break out of its comment",
  severity: "build",
  explanation:
    "Such text is copied into doc comments with too little escaped. Kotlin's comments nest, so `/*` leaves one " +
    "open. `*/` ends one in the TypeScript declarations. Swift, Dart, Python and C# end a line at a carriage return, " +
    "and C# at U+0085, U+2028 and U+2029 too, so what follows those is read as code. " +
    "In C# a line feed in a message does so too, and in Dart a carriage return in one also ends its string literal.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: anyOf(...triggers) },
  witnesses: {
    dart: ["eb80e607"],
    dotnet: ["a63254bf"],
    kotlin: ["9b873efe"],
    node: ["09394618"],
    python: ["46dbcbd1"],
    swift: ["57dad53b"],
    wasm: ["6381505f"],
  },
};
