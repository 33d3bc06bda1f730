import { type Files, subjectFiles } from "../../support/project-files.js";
import type { LayoutPromises, Neighbour } from "../layout-promises.js";

/** Every name comes from the crate's, so a copy that is called `other` is another library. */
function neighbour(target: string, lines: readonly string[], files: Files = {}): Neighbour {
  const make = [
    "cp -pRL crate build/other",
    `sed -i 's/^name = "probe"$/name = "other"/' build/other/Cargo.toml`,
    "cargo rustc --quiet --lib --manifest-path build/other/Cargo.toml",
    'cp "$CARGO_TARGET_DIR/debug/libother.so" build/',
    `weaveffi generate build/other --library build/libother.so --target ${target} --out build/other-bindings`,
  ];
  const libraries = 'export PROBE_LIBRARY="$PWD/lib/libprobe.so" OTHER_LIBRARY="$PWD/build/libother.so"';
  return { make: make.join("\n"), files, script: [libraries, ...lines].join("\n") };
}

function linked(target: "c" | "cpp", compiler: string): Neighbour {
  const source = `weaveffi_neighbours.${target}`;
  const lines = [
    `${compiler} -Igenerated -Ibuild/other-bindings/${target} run/${source} -Llib -lprobe -Lbuild -lother -o build/both`,
    'LD_LIBRARY_PATH="$PWD/lib:$PWD/build" build/both',
  ];
  return neighbour(target, lines, { [source]: subjectFiles("weaveffi/files/neighbours")[source] ?? "" });
}

/** Loading these bindings checks each library's contract. */
export const neighbours: LayoutPromises["neighbours"] = {
  c: linked("c", "gcc -std=c11"),
  cpp: linked("cpp", "g++ -std=c++17 -pthread"),
  python: neighbour("python", ["PYTHONPATH=generated:build/other-bindings/python python3 -B -c 'import probe, other'"]),
  ruby: neighbour("ruby", ["ruby -Igenerated/lib -Ibuild/other-bindings/ruby/lib -rprobe -rother -e ''"]),
  node: neighbour("node", ["node --import ./generated/index.js build/other-bindings/node/index.js"]),
};
