import { mkdir, rename } from "node:fs/promises";
import { join } from "node:path";
import { execa } from "execa";
import { findBuild, keepBuild } from "../../build/build-store.js";
import type { Built } from "../../build/built.js";
import { CrateBuilder } from "../../build/crate-builder.js";
import { excerpt } from "../../build/diagnostics.js";
import type { Executor } from "../../build/executor.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import type { Fault } from "../../model/fault.js";
import { emptyInterface } from "../../model/interface.js";
import { cachedFolder } from "../../runners/cache.js";
import { removeTree } from "../../runners/remove-tree.js";
import type { Outcome, ToolchainName } from "../../runners/runner.js";
import type { Shipping } from "../../subjects/shipping.js";
import { type Code, linesOf } from "../../support/code.js";
import { digest } from "../../support/digest.js";
import { HarnessError, present } from "../../support/errors.js";
import { writeFiles } from "../../support/write-files.js";
import { type Part, toolSeconds, whyNoTool } from "./part.js";
import { shippingFault } from "./shipping-fault.js";

function shippingOf({ libraries, language }: LaneSetup): Shipping | undefined {
  return language === "all" ? undefined : libraries.crateBuilder.subject.dialect.ships?.[language];
}

const text = (script: Code): string => linesOf(script).join("\n");

/** Takes one package from the generator's command to a program that calls through it. */
class Shipment {
  private readonly crateBuilder: CrateBuilder;
  private readonly executor: Executor;
  private readonly toolchain: ToolchainName;

  constructor(
    private readonly built: Built,
    private readonly shipping: Shipping,
  ) {
    this.executor = built.crateBuilder.executor;
    // The crate is no batch's, so no mend is for it.
    this.crateBuilder = new CrateBuilder(built.crateBuilder.subject, this.executor);
    this.toolchain = shipping.toolchain ?? built.lane.consumer.toolchain;
  }

  async faults(): Promise<Fault[]> {
    const { shipping, executor } = this;
    const cwd = await executor.folder("shipped");
    try {
      const fault = await this.installedOnce(cwd);
      if (fault) return [fault];
      const outcome = await executor.run(this.toolchain, {
        script: text(shipping.use),
        cwd,
        timeoutSeconds: toolSeconds,
      });
      if (outcome.exitCode !== 0) return [shippingFault(shipping, "use", outcome)];
      return outcome.output.split("\n").includes(shipping.prints) ? [] : [shippingFault(shipping, "answer", outcome)];
    } finally {
      await executor.discard(cwd);
    }
  }

  /** Nothing in it is drawn, so in containers a program that was installed is kept. Its calls are always made again. */
  private async installedOnce(cwd: string): Promise<Fault | undefined> {
    const { shipping, crateBuilder, executor } = this;
    if (executor.runner.kind === "host") return this.installed(cwd);
    const tools = [this.toolchain, this.built.lane.consumer.toolchain].map(
      async (name) => (await executor.runner.open(name)).fingerprint,
    );
    const made = await Promise.all([crateBuilder.generator(), crateBuilder.dependencies("shared"), ...tools]);
    const [key, archive] = [
      digest(made, shipping, crateBuilder.crateFiles(emptyInterface)),
      join(cwd, "installed.tar"),
    ];
    if (await findBuild(key, archive)) return void (await execa("tar", ["-xf", archive], { cwd }));
    const fault = await this.installed(cwd);
    if (fault) return fault;
    await execa("tar", ["-cf", archive, "app", "build"], { cwd });
    await keepBuild(key, archive, { exitCode: 0, timedOut: false, output: "", seconds: 0 });
    return undefined;
  }

  private async installed(cwd: string): Promise<Fault | undefined> {
    const { shipping, executor } = this;
    const packed = await this.packed(join(cwd, "dist"));
    if (packed.exitCode !== 0) return shippingFault(shipping, "pack", packed);
    await writeFiles(join(cwd, "app"), shipping.files);
    await mkdir(join(cwd, "build"));
    const toolbox = await executor.runner.open(this.toolchain);
    const env = {
      SCRATCH: this.built.env["SCRATCH"] ?? cwd,
      ...(shipping.online && { DOWNLOADS: await cachedFolder("downloads", this.toolchain, async () => {}) }),
    };
    const command = { script: text(shipping.install), cwd, env, timeoutSeconds: toolSeconds };
    const outcome = await executor.job("compiler", () =>
      shipping.online ? toolbox.install(command) : toolbox.run(command),
    );
    await removeTree(join(cwd, "dist"));
    return outcome.exitCode === 0 ? undefined : shippingFault(shipping, "install", outcome);
  }

  /** The folder that it was packed in is gone afterwards, so no path into that can serve the program. */
  private async packed(dist: string): Promise<Outcome> {
    const { shipping, crateBuilder, executor } = this;
    const { library, pack } = shipping;
    const cwd = await executor.folder("pack");
    const crate = { ...crateBuilder.crateFiles(emptyInterface), ...shipping.crate };
    await crateBuilder.writeCrate(cwd, crate);
    await mkdir(join(cwd, "build"));
    const built = library && (await crateBuilder.build(cwd, crate, library.artifact, library.cargoArguments));
    if (built && built.exitCode !== 0)
      throw new HarnessError(`The crate to be packed does not build:\n${excerpt(built.output)}`);
    const { toolchain } = this.built.lane.consumer;
    const outcome = await crateBuilder.run("shared", {
      script: text([pack, "test -d dist"]),
      cwd,
      toolchain,
      seconds: toolSeconds,
    });
    if (outcome.exitCode === 0) await rename(join(cwd, "dist"), dist);
    await removeTree(cwd);
    return outcome;
  }
}

const answers = new WeakMap<Shipping, WeakMap<object, Promise<Fault[]>>>();

/** The package that the generator's own command builds. It is tried once for each lane. */
export const shippedPackage: Part = {
  concerns: (setup) => shippingOf(setup) !== undefined,
  whyNot: (setup) => whyNoTool(setup, present(shippingOf(setup), "the package")),
  inspect(built) {
    const [shipping, { subject }] = [present(shippingOf(built.setup), "the package"), built.crateBuilder];
    const bySubject = answers.get(shipping) ?? new WeakMap<object, Promise<Fault[]>>();
    const answer = bySubject.get(subject) ?? new Shipment(built, shipping).faults();
    answers.set(shipping, bySubject.set(subject, answer));
    return answer;
  },
};
