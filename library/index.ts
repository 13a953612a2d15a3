// What `import ... from "lotwatch"` gives. All of it is promised to last, so add to it sparingly.

export { InputError } from "../shared/terms/input-error.ts";
export { ruleEngine } from "./engine.ts";
export type * from "./types.ts";
