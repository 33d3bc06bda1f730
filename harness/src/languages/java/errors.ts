import type { EnumDecl, ErrorDecl } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";
import type { JavaStyle } from "./style.js";
import { readEnum, writeVariants } from "./values.js";

/** Each code of a domain that is itself an exception is a class. */
export function asEnum(domain: ErrorDecl, style: JavaStyle): EnumDecl {
  return { name: domain.name, variants: domain.codes, ...(style.carrier(domain) === undefined && { error: true }) };
}

/** For a domain that a callback throws. */
export function errorReader(domain: ErrorDecl, style: JavaStyle): Code {
  return block(
    `static ${style.type(domain.name)} read_${domain.name}(Reader script)`,
    readEnum(asEnum(domain, style), style),
  );
}

/** An expression for the exception that a callback throws. */
export function readException(domain: ErrorDecl, style: JavaStyle): string {
  const carrier = style.carrier(domain);
  const value = `read_${domain.name}(script)`;
  return carrier ? `carry(${carrier.type}.class, ${value})` : value;
}

/** For a domain that Rust throws. An exception that is not of the domain goes on its way. */
export function errorWriter(domain: ErrorDecl, style: JavaStyle): Code {
  const carrier = style.carrier(domain);
  return block(`static void write_${domain.name}(Writer out, Throwable error) throws Throwable`, [
    carrier
      ? [`if (!(error instanceof ${carrier.type} carrier)) throw error;`, `var value = carrier.${carrier.getter};`]
      : `if (!(error instanceof ${style.type(domain.name)} value)) throw error;`,
    writeVariants(asEnum(domain, style), (index) => `err ${index} -`, style),
    "throw error;",
  ]);
}
