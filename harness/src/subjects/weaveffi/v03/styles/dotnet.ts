import { dotnet } from "../../../../languages/dotnet/consumer.js";
import type { Signature } from "../../../../model/interface.js";
import type { Lane } from "../../../subject.js";
import { modulePath, pascal, prefixedName } from "../abi.js";
import { libraryAlias, noCancellation, recordMaker, withinHeader } from "./wrappers.js";

const callee = (signature: Signature): string =>
  ["Api", ...modulePath(signature).map(pascal), pascal(prefixedName(signature))].join(".");

export const dotnetLane: Lane = {
  target: "dotnet",
  without: noCancellation,
  refuses: withinHeader,
  consumer: dotnet({
    aliases: () => ({ Api: "WeaveFFI" }),
    project: "generated/WeaveFFI.csproj",
    environment: `${libraryAlias}\nexport BINDCHECK_LIBRARY_ALIAS=weaveffi`,
    load: "// The bindings look a function up when it is first called.",
    type: (name) => `Api.${name}`,
    callback: (name) => name,
    list: (item) => `${item}[]`,
    map: (key, value) => `Dictionary<${key}, ${value}>`,
    field: pascal,
    errorField: pascal,
    makeRecord: recordMaker({
      callee,
      builder: (name) => `new Api.${name}Builder()`,
      setter: (name) => `With${pascal(name)}`,
      build: "Build()",
    }),
    variant: (declaration, variant) => `Api.${declaration.name}.${variant.name}`,
    errorClass: () => "Api.WeaveffiException",
    errorCode: "error.Code",
    callee,
    callbackMethod: pascal,
    message: 'error is Api.WeaveffiException ? error.Message : $"{error.GetType().Name}: {error.Message}"',
    release: "((IDisposable)value).Dispose();",
  }),
};
