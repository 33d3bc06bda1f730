import { go } from "../../../../languages/go/consumer.js";
import { explicitRelease } from "../../../../languages/limits.js";
import type { RecordDecl, Signature } from "../../../../model/interface.js";
import type { Lane } from "../../../subject.js";
import { hasBuilder, pascal, prefixedName } from "../abi.js";
import { absent, noCancellation, recordMaker, withinHeader } from "./wrappers.js";

const callee = (signature: Signature): string => `api.${pascal(prefixedName(signature))}`;

/** An error is text alone, which ends with its code. */
const message = (code: number): string => `bindcheck.Between(err, "weaveffi: ", " (code ${code})")`;

/** `Build` is asked for at run time, so that a builder without one is the bindings' fault and not the consumer's. */
function makeRecord(record: RecordDecl, values: readonly string[]): string {
  const make = recordMaker({
    callee,
    builder: (name) => `any(api.New${pascal(name)}Builder()`,
    setter: (name) => `With${pascal(name)}`,
    build: "",
  });
  const finish = `).(interface{ Build() (*api.${pascal(record.name)}, error) }).Build()`;
  const made = hasBuilder(record) ? make(record, values).slice(0, -1) + finish : make(record, values);
  return `bindcheck.Own(script, bindcheck.Must(${made}))`;
}

export const goLane: Lane = {
  target: "go",
  without: noCancellation,
  refuses: withinHeader,
  limits: [explicitRelease],
  consumer: go({
    module: "weaveffi",
    environment: 'export CPATH="$PWD/c"',
    link: "echo 'INPUT(-lprobe)' > build/libweaveffi.so",
    type: (kind, name) => `${kind === "enum" ? "" : "*"}api.${pascal(name)}`,
    isNilable: ({ kind }) => ["bytes", "list", "map", "record", "object"].includes(kind),
    variant: (declaration, { name }) => `api.${pascal(declaration.name)}${pascal(name)}`,
    carriers: { u64: { type: "int64", wrap: (value) => `int64(${value})`, unwrap: (value) => `uint64(${value})` } },
    closesRecords: true,
    makeRecord,
    makeVariant: absent,
    errors: { message: ({ value }) => message(value) },
    field: (name) => `${pascal(name)}()`,
    callbackMethod: absent,
    call(signature, args) {
      const call = `${callee(signature)}(${args.join(", ")})`;
      return signature.returns?.kind === "iterator" ? `bindcheck.First(${call})(take)` : call;
    },
    isFallible: () => true,
    message: `return ${message(-1)}`,
    release: (value) => `${value}.Close()`,
  }),
};
