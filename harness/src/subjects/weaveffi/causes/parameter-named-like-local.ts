import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

export const parameterNamedLikeLocal: Cause = {
  id: "parameter-named-like-local",
  title: "A parameter named like a local of the macro, such as an async function's `context`, does not compile",
  severity: "build",
  explanation:
    "`#[weaveffi::export]` takes each parameter `NAME` as `__wv_NAME`, and lifts the one at place `N` into " +
    "`__wv_aN`. That local hides a later parameter named `aN`. The slots that it adds have the same prefix, so " +
    "`out_err`, and in an async function `callback` and `context`, are bound twice before anything can refuse them.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: declaredNames(({ name, role, callable }) => {
      const earlier = callable?.params.findIndex((param) => param.name === name) ?? 0;
      const slots = callable?.async ? ["callback", "context"] : ["out_err"];
      const isLifted = /^a(0|[1-9]\d*)$/.test(name) && Number(name.slice(1)) < earlier;
      return role === "parameter" && (isLifted || slots.includes(name));
    }),
  },
  witnesses: { all: ["643a16ec"] },
};
