import type { PlatformName } from "../../model/platform.js";
import { pythonOf } from "../../runners/cross.js";
import type { Requirement } from "../../runners/host/requirements.js";

/** Shell words that start the Python of the lane's platform. */
export const interpreter = "${BINDCHECK_WRAPPER:-} ${BINDCHECK_PYTHON:-python3}";

export function pythonFor(platform: PlatformName): Requirement {
  const program = pythonOf(platform);
  return {
    name: `Python, and a build of it for ${platform} named ${program}`,
    script: `command -v python3 && command -v ${program}`,
  };
}
