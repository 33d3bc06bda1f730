import { execa } from "execa";
import { ToolchainMissing } from "../support/errors.js";
import { onPath } from "./on-path.js";

/** Installs Debian packages on this machine. It keeps the terminal, where sudo may ask for a password. */
export async function installPackages(packages: readonly string[]): Promise<void> {
  const install = ["install", "--yes", "--no-install-recommends", "--no-remove", ...packages];
  const byHand = `As root, run \`apt-get install ${packages.join(" ")}\`, then \`bindcheck setup\` again.`;
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !onPath("sudo")) throw new ToolchainMissing(`Installing needs root, and there is no sudo. ${byHand}`);

  const aptGet = async (args: readonly string[]): Promise<boolean> => {
    const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-q", "-o", "DPkg::Lock::Timeout=300", ...args];
    const options = { stdio: "inherit", reject: false } as const;
    return !(await (isRoot ? execa("env", command, options) : execa("sudo", ["env", ...command], options))).failed;
  };
  // One unreachable third-party source fails the update, and need not stop the install.
  await aptGet(["update"]);
  if (!(await aptGet(install))) throw new ToolchainMissing(`apt-get failed; its output above says why. ${byHand}`);
}
