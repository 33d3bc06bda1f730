import type { Input } from "../../../model/trial.js";
import type { Lane } from "../../subject.js";

/** The generator reads only interface files, so the crate holds the one that it implements. */
export function interfaceFile(input: Input): string {
  return input === "rust" ? "crate/probe.yml" : "probe.yml";
}

/** The Rust stubs are kept beside the header that they are to implement. */
export function generateScript({ target }: Lane, file: string): string {
  const stubs = target === "c";
  return [
    `weaveffi generate ${file} --target ${target} --out build/out${stubs ? " --scaffold" : ""}`,
    `mv build/out/${target} generated`,
    ...(stubs ? ["mv build/out/scaffold.rs generated"] : []),
  ].join("\n");
}
