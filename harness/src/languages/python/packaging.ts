import { sourceText } from "../../support/code.js";
import type { Packaging } from "../packaging.js";

/** `member` is any name that the module has: a bare folder would be imported too, as a namespace. */
export function pip(style: { module: string; member: string; environment: string }): Packaging {
  return {
    tool: "pip",
    probe: [
      "python3 -c 'import pip, setuptools.config.pyprojecttoml'",
      "python3 -c 'import setuptools.command.bdist_wheel' || python3 -c 'import wheel'",
    ].join("\n"),
    files: { "main.py": sourceText([`from ${style.module} import ${style.member}`]) },
    install:
      "python3 -m pip --isolated install --quiet --no-index --no-cache-dir --no-build-isolation " +
      "--disable-pip-version-check --no-compile --target build/site ./package",
    // With -S, nothing but the standard library and what pip installed can be imported.
    use: [style.environment, 'PYTHONPATH="$PWD/build/site" python3 -BS app/main.py'],
    offline: /No matching distribution found|Cannot import '[\w.]+'/,
  };
}
