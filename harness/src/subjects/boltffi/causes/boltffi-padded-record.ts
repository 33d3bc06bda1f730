import type { Edit } from "../../../model/mend.js";
import { type Cause, types } from "../../cause-kit.js";
import { isEncoded, paddingOf } from "../crossing.js";

function edit(anchor: RegExp, replacement: string): Edit {
  return { crate: "boltffi_macros", file: /wrapper\/record\.rs$/, anchor, replacement };
}

const namesAndWidth = `$&
  let names = self.source.fields.iter()
    .map(|field| names::SourceSpelling::new(&field.name).ident("a field's name"))
    .collect::<Result<Vec<_>, Error>>()?;
  let width: usize = self.binding.fields().iter().map(|field| field.ty().byte_size().get() as usize).sum();`;

const writeFields = `
  let mut __at = 0;
  #(__at += ::boltffi::__private::wire::WireEncode::encode_to(&self.#names, &mut buffer[__at..]);)*
  __at`;

const readFields = `(buffer.len() >= #width).then_some(0).and_then(|mut __at| Some(Self { #(#names: {
  let (__value, __used) = ::boltffi::__private::wire::WireDecode::decode_from(&buffer[__at..]).ok()?;
  __at += __used;
  __value
}),* }))`;

export const boltffiPaddedRecord: Cause = {
  id: "boltffi-padded-record",
  title: "A record with padding is garbled inside an optional, a map or another encoded value",
  severity: "wrong-value",
  explanation:
    "Inside an optional, a map, a variant, an error, a custom type, an encoded record or the list in a `Result`, " +
    "Rust reads and writes a record of numbers as its bytes in memory, padding included. The Dart, C#, Java and " +
    "Swift bindings write its fields one after another. The two differ for any record with padding.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: types((place) => {
      const { api, type } = place;
      return type.kind === "record" && paddingOf(api, type.name) && isEncoded(place) ? { kind: "i32" } : undefined;
    }),
    // Rust is made to agree with these four targets. The others keep the padding, and would break.
    edits: [
      edit(/let size = layout\.size\(\);/, namesAndWidth),
      edit(/(?<=WireEncodingKind::)Blittable/, "General"),
      edit(/::core::mem::size_of::<Self>\(\)/, "#width"),
      edit(/<Self as [\w:]+>::encode_value\(.*\)/, writeFields),
      edit(/<Self as [\w:]+>::decode_value\(\w+\)/, readFields),
    ],
  },
  witnesses: {
    dart: ["02d11b9b", "18cc25b8", "2b9e443d", "2ee3d432", "4cc89c6f", "4dcc8011", "c90715e2", "c967b4fe"],
    dotnet: ["11fa7637", "2c50b436", "7ff93d2a", "c389c695", "f5dd2f10", "f92403cf", "fdd78517"],
    java: ["3fbd15a0", "5ee2af0f", "614d7281", "9d895cd7", "b59be325", "b76abb05"],
    swift: ["0bb37361", "265d0136", "409e331a", "6e06a25c", "a27d4a70", "acb5e022", "f333dd08"],
  },
};
