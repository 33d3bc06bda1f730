/** Lines of source. Lists nest freely, and `false` or `undefined` stands for no line. */
export type Code = string | false | undefined | readonly Code[];

export function linesOf(code: Code): string[] {
  if (code === false || code === undefined) return [];
  return typeof code === "string" ? [code] : code.flatMap(linesOf);
}

export function indent(code: Code, by = "    "): string[] {
  return linesOf(code).map((line) => (line === "" ? line : by + line));
}

/** `head {`, the indented body, and `}` with whatever must follow it. */
export function block(head: string, body: Code, tail = ""): string[] {
  return [head === "" ? "{" : `${head} {`, ...indent(body), `}${tail}`];
}

/** A file's text, with an empty line between the sections. */
export function sourceText(sections: readonly Code[]): string {
  const texts = sections.map((section) => linesOf(section).join("\n")).filter((text) => text !== "");
  return `${texts.join("\n\n")}\n`;
}
