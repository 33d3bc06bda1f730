import type { Interface } from "../../model/interface.js";
import type { Reading, Traces } from "../../protocol/traces.js";

/** An executor's thread hands over an async call's result before it frees the call, so a mark may come in between. */
export function worksInBackground(api: Interface): boolean {
  return api.signatures.some(({ async }) => async);
}

/**
 * The ledger at a mark, less what is seen to be freed by the step `until`. What has leaked is in every later reading,
 * so the lowest of them hides no leak. The C heap is left as it was read, since a runtime's own blocks come and go in it.
 */
export function settled({ ledger }: Traces, mark: number, until: number): Reading | undefined {
  const reading = ledger.get(mark);
  if (reading === undefined) return undefined;
  let { blocks, bytes } = reading;
  for (let step = mark + 1; step <= until; step++) {
    blocks = Math.min(blocks, ledger.get(step)?.blocks ?? blocks);
    bytes = Math.min(bytes, ledger.get(step)?.bytes ?? bytes);
  }
  return { ...reading, blocks, bytes };
}
