import { stringLiteral } from "../../../../languages/c/literals.js";
import { firstOf, readChoice } from "../../../../languages/c/values.js";
import type { ErrorDecl } from "../../../../model/interface.js";
import { type Code, block } from "../../../../support/code.js";
import { decoded } from "./slots.js";
import { readFields, writeFields } from "./stored.js";

/** A `wv_domain`, for a domain that functions throw. */
export function errorWriter(domain: ErrorDecl): Code {
  const branches = domain.codes.map(({ name, fields }, index) => {
    const code = `probe_${domain.name}_${name}`;
    const decoder = "decode(err->payload_ptr, err->payload_len, &value)";
    const payload = [
      `${code}_payload value;`,
      decoded(`${code}_payload`, decoder, writeFields(fields, "value"), fields.length),
    ];
    return { when: `err->code == ${code}`, then: [`wv_put_code(out, ${index}, err);`, fields.length > 0 && payload] };
  });
  return block(`static bool catch_${domain.name}(bc_writer *out, const probe_error *err)`, [
    firstOf(branches, "return false;"),
    "return true;",
  ]);
}

/** For a domain that callbacks throw. */
export function errorReader(domain: ErrorDecl): Code {
  const arms = domain.codes.map(({ name, fields, message }) => {
    const code = `probe_${domain.name}_${name}`;
    return [
      `probe_error_set(err, ${code}, (const uint8_t *)${stringLiteral(message)}, ${Buffer.byteLength(message)});`,
      fields.length > 0 && [
        `${code}_payload value = {0};`,
        readFields(fields, "value"),
        "probe_writer *writer = wv_writer(in);",
        `${code}_payload_write(writer, &value);`,
        "probe_error_set_payload(err, writer->ptr, writer->len);",
      ],
    ];
  });
  return block(`static void throw_${domain.name}(bc_reader *in, probe_error *err)`, readChoice(arms));
}
