import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { type Timing, countedLaps, lapBody } from "../timing.js";
import type { DartStyle } from "./style.js";

export const timing: Timing = { warmUpMilliseconds: 60 };

export const lapImports = ["import 'dart:ffi' as ffi;", "import 'dart:io' as io;"];

export const lapSource = [
  "final int Function() nextLap = ffi.DynamicLibrary.open(io.Platform.environment['BINDCHECK_LIBRARY']!)",
  "    .lookupFunction<ffi.Uint32 Function(), int Function()>('bindcheck_pending');",
  "Uint8List? copied;",
];

export function laps(signature: Signature, call: string, { release }: DartStyle): Code {
  const body = lapBody(signature, {
    copy: "copied = Uint8List.fromList(arg0);",
    call: `${signature.returns ? "final value = " : ""}${call};`,
    release: release && `${release};`,
  });
  return countedLaps("int count", "nextLap()", body);
}
