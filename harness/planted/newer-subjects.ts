import { doubleFree, keptCallback, keptObject, leak, plantedIn, wrongLayout, wrongValue } from "./parts.js";
import { type Edits, type PlantedFault, substitute } from "./planted-fault.js";

const inJava = (substitution: string): Edits => ({ java: substitute("uniffi/probe/*.java", substitution) });
const inCsharp = (substitution: string): Edits => ({ dotnet: substitute("Interop.cs", substitution) });

const freeBuffer = String.raw`UniffiLib\.ffi_probe_rustbuffer_free\(buffer, status\);`;
const freeWire = String.raw`WireInterop\.interoptopus_wire_destroy\(data, len, capacity\);`;

export const newerSubjectFaults: readonly PlantedFault[] = [
  ...plantedIn(
    "uniffi-java",
    [wrongValue, inJava(String.raw`s/return buf\.getInt\(\);/return buf.getInt() ^ 1;/`)],
    [wrongLayout, inJava(String.raw`s/"capacity"(\),\s+[\w.]+\()"len"/"len"$1"capacity"/`)],
    [leak, inJava(`s/${freeBuffer}//`)],
    [doubleFree, inJava(`s/${freeBuffer}/$& $&/`)],
    [keptObject, inJava(String.raw`s/UniffiLib\.\w+_fn_free_meter\(handle, status\);//`)],
    [keptCallback, inJava(String.raw`s/[\w.]+\.handleMap\.remove\(handle\);//`)],
  ),
  ...plantedIn(
    "interoptopus@0.16.6",
    [wrongValue, inCsharp(String.raw`s/_unmanaged\.x = x/$& ^ 1/g`)],
    [wrongLayout, inCsharp(String.raw`s/(internal int|public int) x;(\s+\1) y;/$1 y;$2 x;/g`)],
    [leak, inCsharp(`s/${freeWire}/{}/`)],
    [doubleFree, inCsharp(`s/${freeWire}/{ $& $& }/`)],
    [keptObject, inCsharp(String.raw`s/Interop\.meter_destroy\(_context\);//`)],
  ),
];
