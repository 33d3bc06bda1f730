import { Interrupted } from "../support/errors.js";
import type { Toolbox, ToolchainName } from "./runner.js";

/** Opens each toolchain once, however many lanes ask for it. A refusal is remembered too. */
export class ToolboxShelf {
  private readonly toolboxes = new Map<ToolchainName, Promise<Toolbox>>();
  private readonly closing = new AbortController();

  constructor(private readonly make: (toolchain: ToolchainName, stop: AbortSignal) => Promise<Toolbox>) {}

  async open(toolchain: ToolchainName): Promise<Toolbox> {
    const stop = this.closing.signal;
    if (stop.aborted) throw new Interrupted();
    const toolbox = this.toolboxes.get(toolchain) ?? this.make(toolchain, stop);
    this.toolboxes.set(toolchain, toolbox);
    return toolbox.finally(() => {
      if (stop.aborted) throw new Interrupted();
    });
  }

  /** Stops the openings under way, and resolves when they have unwound. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.allSettled(this.toolboxes.values());
  }
}
