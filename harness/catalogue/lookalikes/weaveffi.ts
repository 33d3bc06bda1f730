import { substitute } from "../../planted/planted-fault.js";
import type { Lookalike } from "./lookalike.js";

export const weaveffiLookalikes: readonly Lookalike[] = [
  {
    cause: "weaveffi/js-proto-key",
    language: "node",
    check: "value",
    interface: 'format: 1\nfunctions: [{ name: counts, return: "{string:i32}" }]',
    plant: substitute("runtime.js", 's/out\\[k\\] = (readValue\\(this\\));/const v = $1; if (k !== "") out[k] = v;/'),
    values: 64,
  },
];
