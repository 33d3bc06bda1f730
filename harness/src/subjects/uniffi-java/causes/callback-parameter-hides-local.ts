import { type Cause, names } from "../../cause-kit.js";
import { lowerCamel } from "../../heck-names.js";

const locals =
  /^uniffi(CallStatus|CallbackData|FutureCallback|Handle(Error|Success)?|MakeCall|Obj|Out(DroppedCallback|Return)|WriteReturn)$/;

const trigger = names((name, position) => position === "callback-parameter" && locals.test(lowerCamel(name)));

export const callbackParameterHidesLocal: Cause = {
  id: "callback-parameter-hides-local",
  title: "A callback's parameter named like a local of the generated code, such as `uniffi_handle`, does not compile",
  severity: "build",
  explanation: "The code that calls a callback's method declares its own parameters and locals beside the method's.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger },
  witnesses: { java: ["dae5fa27"] },
};
