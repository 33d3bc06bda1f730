import type { Callable } from "../../../model/interface.js";
import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { spelling } from "./casing.js";

function usedIn({ async, returns }: Callable, language: string): string[] {
  if (language === "swift") return async ? ["withCheckedContinuation"] : [];
  return async ? ["cancellationToken", "ffiCall"] : ["ffiErr", ...(returns ? ["ffiResult"] : [])];
}

const trigger = declaredNames((declared, language) => {
  const { role, callable } = declared;
  return (
    role === "parameter" && callable !== undefined && usedIn(callable, language).includes(spelling(declared, language))
  );
});

export const wrapperParameterHidesName: Cause = {
  id: "wrapper-parameter-hides-name",
  title: "A parameter named like a local of the C# or Swift wrapper, such as `cancellation_token`, does not compile",
  severity: "build",
  explanation:
    "The C# wrapper declares `ffiErr` and `ffiResult`, and for an async function `ffiCall` and a parameter " +
    "`cancellationToken`. Swift's calls `withCheckedContinuation` by its plain name. The library's parameters do " +
    "not make way for any of them.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger },
  witnesses: { dotnet: ["df152b17"], swift: ["17767651"] },
};
