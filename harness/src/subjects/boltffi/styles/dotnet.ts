import { dotnet } from "../../../languages/dotnet/consumer.js";
import { linkedLibraryPath } from "../../../languages/library-path.js";
import { timeSteps } from "../../../languages/limits.js";
import { declaredIn } from "../../../languages/plan.js";
import type { Interface, Signature } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { placedTypes } from "../../../model/reach.js";
import { upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isPrimary } from "../capabilities.js";
import { constantArguments } from "../constants.js";

const type = (name: string): string => `Api.${upperCamel(name)}`;
const variant = (owner: { name: string }, { name }: { name: string }): string =>
  `${type(owner.name)}.${upperCamel(name)}`;

function callee(signature: Signature): string {
  const { owner, name } = signature;
  if (owner?.role === "method") return upperCamel(name);
  if (owner === undefined) return `Functions.${upperCamel(name)}`;
  return isPrimary(signature) ? `new ${type(owner.object)}` : variant({ name: owner.object }, signature);
}

export function dotnetLane(api: Interface): Lane {
  const space = optionText(api, "targets.csharp.namespace", "Probe");
  return {
    target: "csharp",
    limits: [timeSteps(100n, "C# counts time in ticks of 100 ns, so only whole ones are sent.")],
    refuses: (signature, own) =>
      placedTypes(own, [signature]).some(({ type }) => type.kind === "optional" && type.inner.kind === "optional")
        ? "C# has no optional of an optional, and the generator says so."
        : undefined,
    consumer: dotnet({
      aliases: () => ({ Api: space, Functions: `${space}.${optionText(api, "targets.csharp.module_class", "Probe")}` }),
      setUp: "mkdir -p build/bindings && cp -R generated crate/packaging/Bindings.csproj build/bindings/",
      project: "build/bindings/Bindings.csproj",
      environment: linkedLibraryPath,
      load: 'System.Runtime.InteropServices.NativeLibrary.Load("probe", typeof(Functions).Assembly, null);',
      type,
      callback: type,
      list: (item) => `${item}[]`,
      map: (key, value) => `Dictionary<${key}, ${value}>`,
      pointerSized: true,
      field: upperCamel,
      errorField: upperCamel,
      variant,
      errorClass: variant,
      carriedErrors: { carrier: ({ name }) => `${type(name)}Exception`, property: "Error" },
      callee,
      callbackMethod: upperCamel,
      constantArguments: constantArguments(api, (name) => `Functions.${upperCamel(name)}`),
      cancellation: (signature) =>
        `${declaredIn(api, signature)?.params.some((each) => each.default) ? "cancellationToken: " : ""}cancellation`,
      // By its name, because not every interface has it declared.
      message: 'error.GetType().Name == "BoltException" ? error.Message : $"{error.GetType().Name}: {error.Message}"',
      release: "((IDisposable)value).Dispose();",
    }),
  };
}
