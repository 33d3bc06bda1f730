import { upperCamel } from "../../heck-names.js";

/** A name that is in Pascal case already keeps its spelling. */
export const typeName = (name: string): string => (/^[A-Z][A-Za-z\d]*$/.test(name) ? name : upperCamel(name));
