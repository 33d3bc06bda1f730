const ofUnicode = "\\u0085\\u2028\\u2029";

/** What ends a line for C#, and so a comment or a string: Unicode's own separators, and those of `also`. */
export function csharpLineBreaks(also = ""): RegExp {
  return new RegExp(`[${also}${ofUnicode}]`, "g");
}
