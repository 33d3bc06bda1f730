import { wordsOf } from "../../support/text.js";

/** What real libraries call their parameters and fields, the commonest first. */
export const nouns = wordsOf(`
  id name value data message key index result error status code size count length len path buffer buf callback context
  handle input output options config type description state args bytes text offset flags timeout ptr out err ret item
  items list map object other source target default event request response body hash token time version number string
  file stream reader writer future task instance val res e`);

/** What they call their functions and methods. */
export const verbs = wordsOf(`
  get set open close read write init free destroy dispose release clone copy create delete remove update start stop
  cancel call run send next len size count hash equals to_string name id value error format print parse load lift lower
  check handle wait`);

/** What they call their types. Those of Rust's prelude are left to the drawn names, since a crate must hide them first. */
export const typeNames = wordsOf(`
  Config Options Status State Event Message Request Response Item Entry Value Data Buffer Reader Writer Handle Context
  Client Task Stream List Map Set Date Time Duration Path File Range Type Object Record Exception Error`);

/** What they call the variants of enums and errors. */
export const caseNames = wordsOf(`
  None Some Unknown Default Other Ok Error Success Failure Null Empty True String Int Bool List Map Value Type Internal
  NotFound Cancelled Timeout Panic`);
