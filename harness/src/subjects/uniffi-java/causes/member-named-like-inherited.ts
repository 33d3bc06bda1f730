import { type Cause, wordSet } from "../../cause-kit.js";
import { declaredNames, fieldRoles, memberRoles } from "../../declared-names.js";
import { lowerCamel } from "../../heck-names.js";

const ofEvery = wordSet("clone finalize getClass hashCode notify notifyAll toString wait");
const ofObjects = wordSet("close uniffiCloneHandle");

const trigger = declaredNames(({ name, role, callable }) => {
  const written = lowerCamel(name);
  if (fieldRoles.includes(role)) return ofEvery.has(written);
  return (
    memberRoles.includes(role) && callable?.params.length === 0 && (ofEvery.has(written) || ofObjects.has(written))
  );
});

export const memberNamedLikeInherited: Cause = {
  id: "member-named-like-inherited",
  title: "A method or a field named like a member that the class has, such as `close` or `hash_code`, does not compile",
  severity: "build",
  explanation:
    "An object's class has `close` and `uniffiCloneHandle`, and every class has the methods of `java.lang.Object`. A " +
    "field is read by a method of its name, so it collides with those too.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { java: ["3dd1fe51", "f57a7109"] },
};
