import { type Cause, wordSet } from "../../cause-kit.js";
import { type DeclaredName, declaredNames, variantRoles } from "../../declared-names.js";

/** What `getattr` finds on any class, through `object` or `type`. */
const inherited =
  wordSet(`mro __base__ __bases__ __call__ __class__ __delattr__ __dict__ __dir__ __doc__ __eq__ __format__
  __ge__ __getattribute__ __gt__ __hash__ __init__ __le__ __lt__ __module__ __name__ __ne__ __new__ __qualname__ __repr__
  __setattr__ __sizeof__ __str__`);

/** What a variant's class has from that of its enum. */
const ofEnum = wordSet("tag Tag TAG __slots__");

/** What an `IntEnum` needs for itself. It also refuses any name with one underscore at each end. */
const ofIntEnum = wordSet("mro __init__ __new__ __slots__");

/** What cannot be set on a class, as a variant is on its enum and a method on the `ctypes` structure of a vtable. */
const fixed = wordSet("__class__ __dict__ __name__");

function isTaken({ name, role }: DeclaredName): boolean {
  if (role === "field") return inherited.has(name);
  if (role === "variant-field") return inherited.has(name) || ofEnum.has(name);
  if (role === "callback-method") return fixed.has(name) || name === "_fields_";
  if (!variantRoles.includes(role)) return false;
  return ofIntEnum.has(name) || /^_[^_](.*[^_])?_$/.test(name) || (role === "data-variant" && fixed.has(name));
}

export const pythonInheritedNames: Cause = {
  id: "python-inherited-names",
  title: "A member named like an attribute of every Python class, such as `__class__`, fails the import",
  severity: "build",
  explanation:
    "The Python target escapes keywords, but not the attributes that a class inherits. A dataclass takes the " +
    "inherited `__class__` for a field's default, an `IntEnum` refuses the member `mro`, and the module fails on " +
    "import.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: declaredNames(isTaken) },
  witnesses: { python: ["52adc5d7"] },
};
