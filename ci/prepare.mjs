// Makes a fresh clone ready. It runs before any package is installed, so it imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const tsc = join(root, "node_modules", "typescript", "bin", "tsc");

/** Installs and builds whatever is missing or stale. Exits with 3, "could not check", when that fails. */
export function prepare() {
  install({ onlyIfAbsent: false });
  const stamp = join(root, "dist", ".source-hash");
  const hash = sourceHash();
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === hash) return;
  build();
  fs.writeFileSync(stamp, hash);
}

/** @param {{ onlyIfAbsent: boolean }} when `onlyIfAbsent` is for npm's own scripts, which may run in the middle of an install. */
export function install({ onlyIfAbsent }) {
  const needed = onlyIfAbsent && fs.existsSync(tsc) ? undefined : neededInstall();
  // The `prepare` script would build a second time. `npm pack --dry-run` passes its flag on to every npm below it.
  const flags = ["--include=dev", "--no-audit", "--no-fund", "--ignore-scripts", "--no-dry-run"];
  if (needed) step("Installing packages", "npm", [...needed, ...flags]);
}

/** @param {string[]} flags */
export function compile(...flags) {
  step("Building bindcheck", process.execPath, [tsc, "-p", "tsconfig.build.json", ...flags]);
}

/** @returns {string[] | undefined} npm's arguments */
function neededInstall() {
  const modules = fs.lstatSync(join(root, "node_modules"), { throwIfNoEntry: false });
  // A link points at packages that belong to another checkout.
  if (modules?.isSymbolicLink()) return undefined;
  const installed = fs.statSync(join(root, "node_modules", ".package-lock.json"), { throwIfNoEntry: false });
  if (installed === undefined || !fs.existsSync(join(root, "node_modules", "typescript"))) return ["ci"];
  // This follows the lockfile too, but does not first delete packages from under a run that is using them.
  return installed.mtimeMs < fs.statSync(join(root, "package-lock.json")).mtimeMs
    ? ["install", "--no-save"]
    : undefined;
}

/** @returns {string} */
function sourceHash() {
  const sources = fs.readdirSync(join(root, "harness", "src"), { recursive: true, encoding: "utf8" });
  const paths = sources.filter((path) => path.endsWith(".ts")).map((path) => join("harness", "src", path));
  const hash = createHash("sha256");
  for (const path of [...paths.sort(), "tsconfig.json", "tsconfig.build.json", "package-lock.json"]) {
    hash.update(`${path}\0`).update(fs.readFileSync(join(root, path)));
  }
  return hash.digest("hex");
}

/** Only strips the types, which takes a fraction of the time of checking them. `npm run typecheck` does that. */
function build() {
  const fresh = join(root, ".cache", `dist-${process.pid}`);
  compile("--noCheck", "--noResolve", "--declaration", "false", "--outDir", fresh);
  // File by file, so that a run that is under way never misses a module.
  const files = (/** @type {string} */ folder) =>
    fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => /\.[jt]s$/.test(path));
  const built = new Set(files(fresh));
  for (const path of built) {
    fs.mkdirSync(join(root, "dist", path, ".."), { recursive: true });
    fs.renameSync(join(fresh, path), join(root, "dist", path));
  }
  for (const path of files(join(root, "dist"))) {
    if (!built.has(path)) fs.rmSync(join(root, "dist", path), { force: true });
  }
  fs.rmSync(fresh, { recursive: true });
}

/**
 * @param {string} doing
 * @param {string} program
 * @param {string[]} args
 */
function step(doing, program, args) {
  console.error(`${doing}…`);
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`error: ${doing} failed${error ? `: ${error.message}` : ". The cause is above."}`);
  process.exit(3);
}
