/**
 * Compiles a program that imports these packages, each given by its root from `build/`. It writes the package
 * configuration itself, because `dart pub get` would need the network.
 */
export function compileScript(roots: Readonly<Record<string, string>>, source: string, output: string): string {
  const packages = Object.entries({ ffi: "ffi", ...roots }).map(([name, root]) =>
    JSON.stringify({ name, rootUri: `${root}/`, packageUri: "lib/" }),
  );
  return [
    'ln -sfn "$DART_FFI_PACKAGE" build/ffi',
    "cat >build/packages.json <<'END'",
    `{ "configVersion": 2, "packages": [\n${packages.join(",\n")}\n] }`,
    "END",
    "dart --suppress-analytics compile kernel --verbosity error --packages build/packages.json --no-link-platform \\",
    `  --output ${output} ${source}`,
  ].join("\n");
}
