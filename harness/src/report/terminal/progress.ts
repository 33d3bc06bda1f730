import { createLogUpdate } from "log-update";
import type { ProgressEvent } from "../../engine/options.js";
import { table } from "../../support/table.js";
import { clipped, counted, oneLine, printable } from "../../support/text.js";

type LaneEvent = Extract<ProgressEvent, { kind: "lane" }>;

export interface Progress {
  readonly onProgress: (event: ProgressEvent) => void;
  close(): void;
}

const quietMilliseconds = 30_000;

export function openProgress(stream: NodeJS.WriteStream): Progress {
  // Some CI systems give a terminal of no size, on which nothing would be drawn.
  const canDraw = stream.isTTY && stream.rows > 0 && stream.columns > 0 && process.env["TERM"] !== "dumb";
  return canDraw ? liveProgress(stream) : plainProgress(stream);
}

/** For logs: a line when a lane starts, one when it ends, and one now and then between. */
export function plainProgress(stream: { write(text: string): unknown }, now = Date.now): Progress {
  const last = new Map<string, { readonly at: number; readonly done: boolean }>();
  return {
    onProgress(event) {
      if (event.kind === "notice") return void stream.write(`${printable(event.message)}\n`);
      const before = last.get(event.lane);
      if (before?.done === event.done && now() - before.at < quietMilliseconds) return;
      last.set(event.lane, { at: now(), done: event.done });
      stream.write(`${cellsOf(event).join("  ").trimEnd()}\n`);
    },
    close: () => last.clear(),
  };
}

function liveProgress(stream: NodeJS.WriteStream): Progress {
  // Hiding the cursor would install signal handlers that compete with ours.
  const draw = createLogUpdate(stream, { showCursor: true });
  const lanes = new Map<string, LaneEvent>();
  const started = Date.now();
  const render = (): void => {
    if (lanes.size === 0) return;
    const all = [...lanes.values()];
    const busy = all.filter((lane) => !lane.done);
    const room = Math.max(1, stream.rows - 3);
    const lines = table((all.length <= room ? all : busy.slice(0, room)).map(cellsOf)).split("\n");
    const seconds = Math.round((Date.now() - started) / 1000);
    const footer = `${all.length - busy.length} of ${counted(all.length, "lane")} done, ${seconds} s`;
    draw([...lines, footer].map((line) => clipped(line, stream.columns - 1)).join("\n"));
  };
  const timer = setInterval(render, 250).unref();
  return {
    onProgress(event) {
      if (event.kind === "lane") return void lanes.set(event.lane, event);
      draw.clear();
      stream.write(`${printable(event.message)}\n`);
    },
    close() {
      clearInterval(timer);
      draw.clear();
    },
  };
}

function cellsOf({ lane, activity, signatures, calls, findings }: LaneEvent): string[] {
  const counts = [
    ...(signatures + calls > 0 ? [counted(signatures, "signature"), counted(calls, "call")] : []),
    ...(findings > 0 ? [counted(findings, "finding")] : []),
  ];
  return [oneLine(lane), oneLine(activity), counts.join(", ")];
}
