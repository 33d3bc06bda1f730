import { dart } from "../../../languages/dart/consumer.js";
import { isPlainDomain } from "../../../languages/domains.js";
import { microseconds } from "../../../languages/limits.js";
import { type ErrorCode, type ErrorDecl, type Interface, isPlainEnum } from "../../../model/interface.js";
import { type Type, isIntegerKind, timeOf } from "../../../model/type.js";
import { lowerCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isPrimary } from "../capabilities.js";
import { constantArguments } from "../constants.js";
import { typeName } from "./names.js";

const type = (name: string): string => `api.${typeName(name)}`;

function variant(owner: string, isPlain: boolean, name: string): string {
  return isPlain ? `${type(owner)}.${lowerCamel(name)}` : `${type(owner)}$${typeName(name)}`;
}

function errorConstant(domain: ErrorDecl, code: ErrorCode): string | undefined {
  return isPlainDomain(domain) ? variant(domain.name, true, code.name) : undefined;
}

function outerList(item: Type): string | undefined {
  const kind = timeOf(item) ?? item.kind;
  if (kind === "bool") return "api.$$BoltBoolList";
  if (kind === "f32" || kind === "f64") return `Float${kind.slice(1)}List`;
  return isIntegerKind(kind) ? `${kind.startsWith("u") ? "Uint" : "Int"}${kind.slice(1)}List` : undefined;
}

export const dartLane = (api: Interface): Lane => ({
  target: "dart",
  limits: [microseconds],
  // As `boltffi pack dart` builds it.
  cargoArguments: ["--features", "dart", "--", "--cfg", "boltffi_dart"],
  without: {
    "callback-threads": "its runtime panics when another thread calls back while the isolate waits in a call.",
  },
  consumer: dart({
    packageRoot: "generated/probe",
    environment: "",
    tailored: true,
    type,
    field: lowerCamel,
    namedFields: ["record", "variant", "error"],
    variant: (declaration, { name }) => variant(declaration.name, isPlainEnum(declaration), name),
    errorClass: (domain, code) => (isPlainDomain(domain) ? type(domain.name) : variant(domain.name, false, code.name)),
    errorConstant,
    isError: (domain, code) => (isPlainDomain(domain) ? `error == ${errorConstant(domain, code)}` : undefined),
    bareErrors: true,
    outerList,
    constantArguments: constantArguments(api, (name) => `api.${lowerCamel(name)}`),
    callable: (name) => (name === "new" ? "$new" : lowerCamel(name)),
    isInitialiser: isPrimary,
    message: "error is api.$$BoltException ? error.message : '$error'",
    cancellation: {
      token: "api.$$BoltCancellationToken()",
      argument: "cancellationToken: token",
      cancel: "token.cancel",
      test: "error is api.$$BoltCancelledException",
    },
    release: "value.dispose$()",
  }),
});
