export function file(...lines: string[]): string {
  return ["format: 1", ...lines].join("\n");
}

/** One function, with a parameter of each of these types. */
export function taking(...types: string[]): string {
  return `functions: [{ name: take, params: [${types.map((type, at) => `{ name: p${at}, type: "${type}" }`).join(", ")}] }]`;
}

/** Parameters or fields. */
export function integers(...names: string[]): string {
  return `[${names.map((name) => `{ name: "${name}", type: i32 }`).join(", ")}]`;
}
