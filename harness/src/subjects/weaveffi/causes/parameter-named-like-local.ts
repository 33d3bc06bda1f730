import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "./declared-names.js";

export const parameterNamedLikeLocal: Cause = {
  id: "parameter-named-like-local",
  title: "A parameter named `a1` that stands after the second does not compile",
  severity: "build",
  explanation:
    "`#[weaveffi::export]` takes each parameter `NAME` as `__wv_NAME`, and lifts the one at place `N` into " +
    "`__wv_aN`. That local hides a later parameter named `aN`.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: declaredNames(({ name, role, callable }) => {
      const earlier = callable?.params.findIndex((param) => param.name === name) ?? 0;
      return role === "parameter" && /^a(0|[1-9]\d*)$/.test(name) && Number(name.slice(1)) < earlier;
    }),
  },
  witnesses: { all: ["643a16ec"] },
};
