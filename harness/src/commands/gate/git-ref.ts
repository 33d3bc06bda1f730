import { join } from "node:path";
import { execa } from "execa";
import { cachedFolder } from "../../runners/cache.js";
import { withScratch } from "../../runners/workspace.js";
import { UsageError } from "../../support/errors.js";

async function git(cwd: string, args: readonly string[], remedy: string, env = {}): Promise<string> {
  const result = await execa("git", args, { cwd, env, reject: false, stdin: "ignore" });
  if (result.failed) throw new UsageError(`${remedy}\n${result.stderr || result.shortMessage}`);
  return result.stdout;
}

/**
 * The folder that holds `checkout` as it was at `ref`. The user's index and files are not touched. Its path names the
 * commit, so what is built from it is found in the cache again.
 */
export async function exportRef(checkout: string, ref: string, stop?: AbortSignal): Promise<string> {
  const outside = `${checkout} is in no git repository. Give --base a version or a folder.`;
  const root = await git(checkout, ["rev-parse", "--show-toplevel"], outside);
  const prefix = await git(checkout, ["rev-parse", "--show-prefix"], outside);
  const commit = await git(
    root,
    ["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`],
    `${root} has no commit "${ref}". A shallow clone may lack it: fetch it first.`,
  );
  // `git archive` would leave out what is marked export-ignore.
  const fill = (folder: string): Promise<void> =>
    withScratch(async (path) => {
      const env = { GIT_INDEX_FILE: join(path, "index") };
      const failed = `Cannot export ${commit}. Check it out yourself, and give --base its folder.`;
      await git(root, ["read-tree", "--no-sparse-checkout", commit], failed, env);
      await git(root, ["checkout-index", "--all", `--prefix=${folder}/`], failed, env);
    });
  return join(await cachedFolder("commits", commit, fill, { signal: stop }), prefix);
}
