import { sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import type { Installing } from "../installing.js";
import type { Packaging } from "../packaging.js";

/** Gems that are installed already stay in sight, and stand in for the registry. */
const home = `export GEM_PATH="$(ruby -e 'print Gem.path.join(":")')" GEM_HOME="$PWD/build/gems"`;

const notThere = /Could not find a valid gem '[^']*' \(.*\) in any repository/;

export function gem(style: { name: string; feature: string; constant: string; environment: string }): Packaging {
  return {
    tool: "gem",
    probe: "gem --version",
    files: projectFiles("consumers/packages/gem"),
    install: [
      home,
      "(cd package && gem build --norc --quiet *.gemspec --output ../build/package.gem)",
      "gem install --norc --local --no-document --no-user-install build/package.gem",
    ],
    use: [home, style.environment, `ruby app/import.rb ${style.name} ${style.feature} ${style.constant}`],
    offline: notThere,
  };
}

export function builtGem(style: { feature: string; calls: readonly string[] }): Installing {
  return {
    tool: "gem",
    probe: "gem --version",
    files: { "main.rb": sourceText([`require "${style.feature}"`, `puts [${style.calls.join(", ")}].join(" ")`]) },
    install: [home, "gem install --norc --local --no-document --no-user-install $(find dist -name '*.gem')"],
    use: [home, "ruby app/main.rb"],
    offline: notThere,
  };
}
