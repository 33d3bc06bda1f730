import type { Interface, Param, Signature } from "../../model/interface.js";
import { constantParams } from "../../languages/plan.js";
import { typeSlug } from "../../model/type.js";
import type { Code } from "../../support/code.js";
import { digest } from "../../support/digest.js";
import { distinct } from "../../support/distinct.js";
import { present } from "../../support/errors.js";
import { constantLiteral } from "../rust/literals.js";

function definition({ name, type, default: value }: Param): string {
  return `${typeSlug(type)} = ${constantLiteral(present(value, `the value of ${name}`))}`;
}

/** It depends on no awkward name, and has no digit, at which languages part words differently. */
function nameOf(param: Param): string {
  const letters = digest(definition(param)).replace(/\d/g, (digit) => "ghijklmnop".charAt(Number(digit)));
  return `CONSTANT_${letters.slice(0, 8).toUpperCase()}`;
}

export function constantItems(api: Interface): Code {
  const constants = api.signatures.flatMap(({ params }) => params.filter(({ constant }) => constant));
  return distinct(constants, nameOf).map((each) => [
    "#[boltffi::export]",
    `pub const ${nameOf(each)}: ${definition(each)};`,
  ]);
}

/** A style's `constantArguments`. `spell` is given a constant's name in Rust, and its parameter. */
export function constantArguments(
  whole: Interface,
  spell: (name: string, param: Param) => string,
): (signature: Signature) => string[] {
  return (signature) => constantParams(whole, signature).map(({ param }) => spell(nameOf(param), param));
}
