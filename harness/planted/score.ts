import type { Outcome } from "./suite.js";

export function lineOf({ role, name, subject, language, verdict }: Outcome): string {
  const word = { passed: role === "plant" ? "caught" : "silent", failed: "FAILED", "not-tried": "not tried" };
  const line = `${word[verdict.kind].padEnd(10)} ${`${subject} → ${language}`.padEnd(22)} ${name}`;
  return verdict.kind === "passed" ? line : `${line}\n${verdict.reason.replace(/^/gm, "    ")}`;
}

/** As with bindcheck itself, 1 says that something is wrong, and 3 that something could not be checked. */
export function scoreOf(outcomes: readonly Outcome[]): { readonly text: string; readonly exitCode: 0 | 1 | 3 } {
  const count = (kind: Outcome["verdict"]["kind"], among = outcomes): number =>
    among.filter(({ verdict }) => verdict.kind === kind).length;
  const share = (role: Outcome["role"]): string => {
    const own = outcomes.filter((outcome) => outcome.role === role);
    return `${count("passed", own)} of ${own.length}`;
  };
  const untried = count("not-tried");
  return {
    text: `Plants caught: ${share("plant")}. Controls silent: ${share("control")}.${untried > 0 ? ` Not tried: ${untried}.` : ""}`,
    exitCode: count("failed") > 0 ? 1 : untried > 0 ? 3 : 0,
  };
}
