import { compileFault } from "../../../build/build-faults.js";
import type { Built } from "../../../build/built.js";
import { errorPattern, failingStep } from "../../../build/failing-step.js";
import { suspectsOf } from "../../../build/suspects.js";
import type { Fault } from "../../../model/fault.js";
import type { Compiler, Header } from "../../../subjects/layout-promises.js";
import { quote } from "../../../support/shell.js";
import { layoutFault } from "../judge.js";
import { type HeaderTarget, compilerFor, headerTarget } from "./compilers.js";

function script(path: string, compiler: Compiler, times: number, target?: HeaderTarget): string {
  const language = compiler.endsWith("++") ? "-x c++ -std=c++17" : "-x c -std=c11";
  const paths = ` ${quote(`generated/${path}`)}`.repeat(times);
  return `printf '#include "%s"\\n'${paths} | ${compilerFor(compiler, target).command} -w -fsyntax-only ${language} -`;
}

/** The first compiler that does not take the header. One that takes it twice takes it alone, which saves a run. */
export async function compileHeader(built: Built, { path, compilers }: Header): Promise<Fault | undefined> {
  const { crateBuilder, folder, members } = built;
  const target = headerTarget(built.lane);
  for (const compiler of compilers) {
    const compile = (times: number): ReturnType<typeof crateBuilder.executor.run> =>
      crateBuilder.executor.run(compilerFor(compiler, target).toolchain, {
        script: script(path, compiler, times, target),
        cwd: folder,
        timeoutSeconds: 1200,
      });
    const twice = await compile(2);
    if (twice.exitCode === 0) continue;
    const once = await compile(1);
    const [outcome, times, how] = once.exitCode === 0 ? [twice, 2, "when included twice"] : [once, 1, "alone"];
    const cause = compileFault(outcome);
    if (cause.blame === "harness") return { ...cause, check: "layout", stage: "inspect" };
    const title = `${path.split("/").at(-1)} does not compile ${how} under ${compiler}`;
    const shown = {
      files: {},
      script: failingStep(script(path, compiler, times, target), errorPattern(outcome.output)),
    };
    const fault = layoutFault(title, cause.detail, shown, `${title}: ${cause.symptom}`);
    return { ...fault, ...(await suspectsOf(members, folder, outcome.output)) };
  }
  return undefined;
}
