/** A small, careless change to one line of any language. It gives nothing where the line has no place for it. */
export interface Operator {
  readonly name: string;
  mutate(line: string, extension: string): string | undefined;
}

function isBalanced(text: string): boolean {
  const count = (characters: RegExp): number => text.match(characters)?.length ?? 0;
  return count(/[([{]/g) === count(/[)\]}]/g);
}

function dropping(name: string, statement: RegExp): Operator {
  return {
    name,
    mutate(line, extension) {
      const [, indent = "", code = ""] = /^(\s+)(.*)$/.exec(line) ?? [];
      if (!statement.test(code) || !isBalanced(code) || code.endsWith(",")) return undefined;
      return indent + ({ py: "pass", rb: "nil" }[extension] ?? (code.endsWith(";") ? ";" : ""));
    },
  };
}

/** The text before a condition, the condition, and the text after it. */
function conditionIn(line: string, extension: string): readonly string[] | undefined {
  const forms: Readonly<Record<string, RegExp>> = {
    py: /^(\s*(?:if|elif|while) )(.+)(:)$/,
    rb: /^(.*\b(?:if|unless|elsif) )(.+)()$/,
    go: /^(.*\bif (?:.*; )?)(.+)( \{)$/,
    swift: /^(.*\b(?:if|guard) )(?!let|var|case|#)([^,{]+?)((?: else)? \{.*)$/,
  };
  const form = forms[extension];
  if (form) return form.exec(line)?.slice(1);
  const start = /\bif \(/.exec(line);
  if (start === null) return undefined;
  const from = start.index + start[0].length;
  const to = [...line.matchAll(/\)/g)].find(({ index }) => index > from && isBalanced(line.slice(from, index)))?.index;
  return to === undefined ? undefined : [line.slice(0, from), line.slice(from, to), line.slice(to)];
}

function onCondition(name: string, change: (condition: string, isPython: boolean) => string): Operator {
  return {
    name,
    mutate(line, extension) {
      const [before, condition, after] = conditionIn(line, extension) ?? [];
      return condition === undefined ? undefined : `${before}${change(condition, extension === "py")}${after}`;
    },
  };
}

function replacing(name: string, changes: readonly (readonly [RegExp, string])[]): Operator {
  return { name, mutate: (line) => changes.map((change) => line.replace(...change)).find((each) => each !== line) };
}

export const operators: readonly Operator[] = [
  dropping("dropped call", /^(?!return\b|throw\b|raise\b|super\b)(defer |try |await )?[\w$@#.:>?!-]+\(.*\);?$/),
  dropping("dropped assignment", /^[\w$@#.>*[\]-]+ [-+|]?= .*[^{([]$/),
  onCondition("negated condition", (condition, isPython) => `${isPython ? "not " : "!"}(${condition})`),
  onCondition("constant condition", (condition, isPython) => `(${condition}) ${isPython ? "and False" : "&& false"}`),
  replacing("shifted bound", [
    [/ <= /, " < "],
    [/ >= /, " > "],
    [/(?<!class \S+) < /, " <= "],
    [/ > /, " >= "],
    [/ ([-+]) 1\b/, " $1 2"],
  ]),
  replacing("narrower type", [
    [/([iI]nt|[fF]loat)64/, "$132"],
    [/([iI]nt)32/, "$116"],
    [/\bulong\b/, "uint"],
    [/\.toLong\(\)/, ".toInt().toLong()"],
  ]),
  replacing("re-signed type", [
    [/(?<![a-zA-Z])u(int(?:8|16|32|64)?)(?![a-zA-Z])/, "$1"],
    [/U[iI]nt(8|16|32|64)/, "Int$1"],
    [/\bulong\b/, "long"],
  ]),
];
