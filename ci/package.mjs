// npm's `prepare`: builds `dist`, with its declarations. `npm pack` runs it without installing anything first.
import { compile, install } from "./prepare.mjs";

install({ onlyIfAbsent: true });
compile("--noCheck");
