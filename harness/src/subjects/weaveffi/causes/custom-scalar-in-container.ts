import { scalarKinds } from "../../../model/type.js";
import { type Cause, type Place, types } from "../../cause-kit.js";

/**
 * A custom type keeps the default hooks for `Option` and `Vec`, which use a value buffer. The bindings use those of its
 * representation: a small struct for any optional scalar, and a typed array or raw bytes for a list of numbers. The
 * hooks serve only what crosses by itself, since inside a buffer both sides write the same. The exception is a
 * list of `u8`, at any depth: the library's checksums spell it `[u8]` and those of the bindings `bytes`.
 */
function isStruck({ type, slots }: Place): boolean {
  if (type.custom === undefined || !scalarKinds.some((kind) => kind === type.kind)) return false;
  if (type.kind === "u8" && slots.at(-1) === "list") return true;
  const [outer, holder, ...deeper] = slots.filter((slot) => slot !== "iterator");
  if (outer === "error-field" || deeper.length > 0) return false;
  return holder === "optional" || (holder === "list" && type.kind !== "bool");
}

/** Rust for the inside of `__weaveffi_custom!`: each hook converts, and leaves the rest to the representation's. */
const hooks = `
  type OptAbi = REPR::OptAbi;
  const OPT_ZERO: Self::OptAbi = REPR::OPT_ZERO;
  fn lower_opt(value: Option<Self>) -> Self::OptAbi { REPR::lower_opt(value.as_ref().map(LOWER)) }
  fn lower_opt_arg(value: Option<&Self>, keep: &mut RT::Keep) -> Self::OptAbi {
      REPR::lower_opt_arg(value.map(LOWER).as_ref(), keep)
  }
  unsafe fn lift_opt(abi: Self::OptAbi) -> Result<Option<Self>, RT::FfiError> {
      unsafe { REPR::lift_opt(abi) }?.map(LIFT).transpose()
  }
  unsafe fn release_opt(abi: Self::OptAbi) { unsafe { REPR::release_opt(abi) } }

  const LIST_NAME: RT::Name = REPR::LIST_NAME;
  fn lower_list(values: Vec<Self>) -> RT::Run { REPR::lower_list(values.iter().map(LOWER).collect()) }
  fn lower_list_arg(values: &[Self], keep: &mut RT::Keep) -> RT::Run {
      let reprs: Vec<$repr> = values.iter().map(LOWER).collect();
      let lent = REPR::lower_list_arg(&reprs, keep);
      keep.hold(unsafe { lent.bytes() }.unwrap_or_default().to_vec())
  }
  unsafe fn lift_list(run: RT::Run) -> Result<Vec<Self>, RT::FfiError> {
      unsafe { REPR::lift_list(run) }?.into_iter().map(LIFT).collect()
  }
`;

/** A macro's names are looked up in the user's crate, which may have a `Vec` or a `Result` of its own. */
const spellings: Readonly<Record<string, string>> = {
  RT: "$crate::__rt",
  REPR: "<$repr as $crate::__rt::FfiType<$ut>>",
  LOWER: "{ let lower: fn(&$t) -> $repr = $lower; lower }",
  LIFT: "|repr| $crate::__rt::custom_lift($lift, repr)",
  Option: "::core::option::Option",
  Result: "::core::result::Result",
  Vec: "::std::vec::Vec",
};

export const customScalarInContainer: Cause = {
  id: "custom-scalar-in-container",
  title: "a list or an optional of a custom scalar is encoded in one way by Rust and in another by the bindings",
  severity: "crash",
  explanation:
    "The macros pass a list or an optional of a custom type in a value buffer. The bindings go by the custom " +
    "type's representation, and for a scalar pass a typed array, raw bytes or a small struct. Such a call fails, " +
    "crashes or delivers other values. With a list of a custom `u8` anywhere, the checksums differ too, and the " +
    "bindings do not load.",
  avoid: "Use the type that it wraps inside a list or an optional.",
  versions: ["0.26.0"],
  proof: {
    kind: "mend",
    trigger: types((place) => {
      const { custom: _, ...repr } = place.type;
      return isStruck(place) ? repr : undefined;
    }),
    // Besides a call that goes astray, the checksums may differ, or the prototypes of the library and the header.
    fails: ({ check, stage }) => stage === "load" || ["value", "ownership", "safety", "layout"].includes(check),
    edits: [
      {
        crate: "weaveffi",
        file: /^src\/rt\/types\.rs$/,
        anchor: /(rejected its value",[\s})]*)\$crate::__weaveffi_buffered_opt!\(\$ut\);/,
        replacement: `$1${hooks.replace(/\w+/g, (word) => spellings[word] ?? word)}`,
      },
    ],
  },
  witnesses: {
    c: ["547e2307"],
    "c-static": ["23935e51"],
    "c-windows": ["098e4f24"],
    cpp: ["0bcd7561"],
    dart: ["5178fcf5"],
    dotnet: ["5ae49094"],
    go: ["7d9f9ab5"],
    kotlin: ["196fb940"],
    node: ["a013f861"],
    python: ["3bf23fa0", "911799b9"],
    ruby: ["8fc90658"],
    swift: ["0a8d5008"],
    wasm: ["83c36547"],
  },
};
