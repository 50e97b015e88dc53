export { ditContent } from "./container.js";
export { readDit, writeDit } from "./model-file.js";
export { readDitSolution, writeDitSolution } from "./solution-file.js";
