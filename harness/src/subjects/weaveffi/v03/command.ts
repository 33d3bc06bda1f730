import type { Input } from "../../../model/trial.js";
import type { Lane } from "../../subject.js";

/** The generator reads only interface files, so the crate holds the one that it implements. */
export function interfaceFile(input: Input): string {
  return input === "rust" ? "crate/probe.yml" : "probe.yml";
}

/** Their sources include the C header, which they look for in a folder beside their own. */
const onHeader = ["go", "swift", "node", "android"];

/** The Rust stubs are kept beside the header that they are to implement. */
export function generateScript({ target }: Lane, file: string): string {
  const [stubs, header] = [target === "c", onHeader.includes(target)];
  return [
    `weaveffi generate ${file} --target ${target}${header ? ",c" : ""} --out build/out${stubs ? " --scaffold" : ""}`,
    `mv build/out/${target} generated`,
    ...(stubs ? ["mv build/out/scaffold.rs generated"] : []),
    ...(header ? ["rm -rf c && mv build/out/c c"] : []),
  ].join("\n");
}
