import { type Cause, wordSet } from "../../cause-kit.js";
import { declaredNames, fieldRoles, memberRoles } from "../../declared-names.js";
import { lowerCamel } from "../../heck-names.js";

const ofEvery = wordSet("clone finalize getClass hashCode notify notifyAll toString wait");
const ofErrors = wordSet(
  "fillInStackTrace getCause getLocalizedMessage getMessage getStackTrace getSuppressed printStackTrace",
);
const ofObjects = wordSet("close uniffiCloneHandle");

const trigger = declaredNames(({ name, role, callable }) => {
  const written = lowerCamel(name);
  if (fieldRoles.includes(role)) return ofEvery.has(written) || (role === "error-field" && ofErrors.has(written));
  if (role === "function") return callable?.params.length === 0 && ofEvery.has(written);
  return (
    memberRoles.includes(role) && callable?.params.length === 0 && (ofEvery.has(written) || ofObjects.has(written))
  );
});

export const memberNamedLikeInherited: Cause = {
  id: "member-named-like-inherited",
  title:
    "A function or a field named like a member that the class has, such as `close` or `hash_code`, does not compile",
  severity: "build",
  explanation:
    "Every class has the methods of `java.lang.Object`, an error those of `Throwable`, and an object `close` and " +
    "`uniffiCloneHandle`. A field is read by a method of its name, so it collides with them as a function does.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { java: ["148eb44e", "31eb6ad1", "3dd1fe51", "f57a7109"] },
};
