import { type Signature, keyOf } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";

/** Names a signature in C: `add`, or `Store_get`. */
export function flatName(signature: Signature): string {
  return keyOf(signature).replace(".", "_");
}

export function callerName(signature: Signature): string {
  return `call_${flatName(signature)}`;
}

/** What `bc_program` takes as its `calls`. */
export function callTable(signatures: readonly Signature[]): Code {
  const entries = signatures.map((signature) => `{"${keyOf(signature)}", ${callerName(signature)}},`);
  return block("static const bc_call calls[] =", [entries, "{NULL, NULL},"], ";");
}

/** The function that runs a script's line for this signature, as `bc_call` describes it. */
export function caller(signature: Signature, body: Code): Code {
  return block(`static void ${callerName(signature)}(bc_reader *in, bc_writer *out)`, body);
}
