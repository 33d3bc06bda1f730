import type { Signature } from "../../../../model/interface.js";
import { shoutySnake, snake, upperCamel } from "../../../heck-names.js";

export const typeOf = (name: string): string => `Probe${upperCamel(name)}`;

export const constantOf = (owner: string, name: string): string => `PROBE_${shoutySnake(owner)}_${shoutySnake(name)}`;

export function functionOf({ owner, name }: Signature): string {
  return ["probe", ...(owner ? [snake(owner.object)] : []), snake(name)].join("_");
}
