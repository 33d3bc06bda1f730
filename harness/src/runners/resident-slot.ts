import { Interrupted } from "../support/errors.js";
import type { Resident } from "./resident.js";
import type { Command, Outcome } from "./runner.js";

/** A resident that starts on first use, and again if it has died, so that one death does not fail the rest of a run. */
export class ResidentSlot {
  private current: Promise<Resident | undefined> = Promise.resolve(undefined);
  private closed = false;

  constructor(private readonly start: () => Promise<Resident>) {}

  async run(command: Command): Promise<Outcome> {
    const next = this.current.then((resident) => {
      if (this.closed) throw new Interrupted();
      return resident?.alive ? resident : this.start();
    });
    this.current = next.catch(() => undefined);
    const resident = await next.catch((error: unknown) => {
      throw this.closed ? new Interrupted() : error;
    });
    if (this.closed) throw new Interrupted();
    return resident.run(command);
  }

  async close(): Promise<void> {
    this.closed = true;
    await (await this.current)?.close();
  }
}
