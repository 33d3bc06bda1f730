import type { Outcome } from "../runners/runner.js";
import { runTethered } from "../runners/tethered.js";

interface Setting {
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly seconds: number;
  readonly signal?: AbortSignal;
}

/** Each hang costs the whole time limit. A second one, on another interface, shows that the first was no accident. */
const mostHangs = 2;

/** The user's `--post-generate` command in one lane. It runs on the host, and nothing that it starts outlives it. */
export class PostGenerate {
  private hangs = 0;
  private hasEnded = false;

  constructor(
    readonly command: string,
    private readonly language: string,
  ) {}

  async run(setting: Setting): Promise<Outcome> {
    if (this.hangs >= mostHangs && !this.hasEnded) {
      const output = "It hung each time that it was tried in this lane, and was then not tried again.";
      return { exitCode: 137, timedOut: true, output, seconds: 0 };
    }
    const outcome = await this.start(setting);
    if (outcome.timedOut) this.hangs++;
    else this.hasEnded = true;
    return outcome;
  }

  private async start({ cwd, env, seconds, signal }: Setting): Promise<Outcome> {
    const start = performance.now();
    const { exitCode, output, timedOut } = await runTethered(["sh", "-c", this.command], {
      ...{ cwd, env: { ...env, BINDCHECK_LANG: this.language } },
      ...{ beforeCut: "kill -KILL 0", stop: signal, seconds },
    });
    return { exitCode, output, timedOut, seconds: (performance.now() - start) / 1000 };
  }
}
