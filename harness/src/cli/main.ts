#!/usr/bin/env node
import { keepHeapSmall } from "../support/small-heap.js";
import { explain, main } from "./program.js";

keepHeapSmall();

const streams = [process.stdout, process.stderr];

// A reader that goes away, as `head` does, must not cost the report or change the exit code.
for (const stream of streams) stream.on("error", () => undefined);

// Node's own exit code for a crash is 1, which would read as "new findings".
process.on("uncaughtException", (error) => process.exit(explain(error)));
process.exitCode = 3;

const exitCode = await main(process.argv.slice(2));
await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write("", flushed))));
process.exit(exitCode);
