import { sourceText } from "../../support/code.js";
import type { Installing } from "../installing.js";
import type { Packaging } from "../packaging.js";

const pipInstall =
  "python3 -m pip --isolated install --quiet --no-index --no-cache-dir --disable-pip-version-check --no-compile --target build/site";

/** `member` is any name that the module has: a bare folder would be imported too, as a namespace. */
export function pip(style: { module: string; member: string; environment: string }): Packaging {
  return {
    tool: "pip",
    probe: [
      "python3 -c 'import pip, setuptools.config.pyprojecttoml'",
      "python3 -c 'import setuptools.command.bdist_wheel' || python3 -c 'import wheel'",
    ].join("\n"),
    files: { "main.py": sourceText([`from ${style.module} import ${style.member}`]) },
    install: `${pipInstall} --no-build-isolation ./package`,
    // With -S, nothing but the standard library and what pip installed can be imported.
    use: [style.environment, 'PYTHONPATH="$PWD/build/site" python3 -BS app/main.py'],
    offline: /No matching distribution found|Cannot import '[\w.]+'/,
  };
}

/** `calls` are expressions on the module `api`. */
export function wheel(style: { module: string; calls: readonly string[] }): Installing {
  return {
    tool: "pip",
    probe: "python3 -c 'import pip'",
    files: { "main.py": sourceText([`import ${style.module} as api`, `print(${style.calls.join(", ")})`]) },
    install: `${pipInstall} $(find dist -name '*.whl')`,
    use: 'PYTHONPATH="$PWD/build/site" python3 -BS app/main.py',
    offline: /No matching distribution found/,
  };
}
