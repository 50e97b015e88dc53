// What the programs build on. Not for others: it may change in any release.
export { formatOf } from "./read-model.js";
