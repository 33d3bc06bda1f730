import type { DotnetStyle } from "../../../../languages/dotnet/style.js";
import { linkedLibraryPath } from "../../../../languages/library-path.js";
import { upperCamel } from "../../../heck-names.js";
import { memberName } from "../crossing.js";

const type = (name: string): string => `Api.${name}`;
const variant = (owner: { name: string }, { name }: { name: string }): string => `${type(owner.name)}.${name}`;

export const style: DotnetStyle = {
  aliases: () => ({ Api: "Probe" }),
  setUp: "mkdir -p build/bindings && cp -R generated crate/packaging/Bindings.csproj build/bindings/",
  project: "build/bindings/Bindings.csproj",
  needsTen: true,
  environment: linkedLibraryPath,
  load: 'System.Runtime.InteropServices.NativeLibrary.Load("probe", typeof(Api.Interop).Assembly, null);',
  type,
  callback: type,
  list: (item) => `List<${item}>`,
  map: (key, value) => `Dictionary<${key}, ${value}>`,
  pointerSized: true,
  field: (name) => name,
  errorField: (name) => name,
  variant,
  errorClass: variant,
  callee(signature) {
    const { owner, name } = signature;
    if (owner === undefined) return `Api.Interop.${name}`;
    return (owner.role === "method" ? "" : `${type(owner.object)}.`) + upperCamel(memberName(signature));
  },
  callbackMethod: upperCamel,
  message: '$"{error.GetType().Name}: {error.Message}"',
  release: "((IDisposable)value).Dispose();",
};
