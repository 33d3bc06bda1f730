import { block, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import type { Installing } from "../installing.js";

function mainClass(calls: readonly string[]): string {
  const line = `System.out.println(${calls.join(' + " " + ')});`;
  return sourceText([block("public class Main", block("public static void main(String[] arguments)", line))]);
}

/** For a folder of sources, with libraries below it that belong in the jar. */
export function jar({ folder, calls }: { folder: string; calls: readonly string[] }): Installing {
  return {
    tool: "javac and jar",
    probe: "command -v javac && command -v jar",
    files: { "Main.java": mainClass(calls) },
    install: [
      `javac -nowarn -encoding UTF-8 -d build/classes $(find ${folder} -name '*.java')`,
      `jar --create --file build/package.jar -C build/classes . -C ${folder} native`,
      "rm -r build/classes",
      "javac -cp build/package.jar -d build/app app/Main.java",
    ],
    use: 'java "-Djava.io.tmpdir=$PWD/build" -cp build/package.jar:build/app Main',
  };
}

/** For a Gradle project that publishes `coordinates` to a Maven repository. The program is Java, whatever the package is. */
export function gradle(style: { folder: string; coordinates: string; calls: readonly string[] }): Installing {
  return {
    tool: "Gradle",
    probe: "command -v gradle",
    toolchain: "gradle",
    online: true,
    files: {
      ...projectFiles("consumers/packages/gradle"),
      "TrustStore.java": projectFiles("docker/jvm")["TrustStore.java"] ?? "",
      "src/main/java/Main.java": mainClass(style.calls),
    },
    install: `sh app/install.sh ${style.folder} ${style.coordinates}`,
    use: 'java "-Djna.tmpdir=$PWD/build" -cp "app/build/install/app/lib/*" Main',
    offline: /Could not (GET|HEAD|get resource)|was not found in any of the following sources/,
  };
}
