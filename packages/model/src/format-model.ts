import { refuseSurplus } from "./arguments.js";
import type { Model } from "./model.js";
import { modelLines } from "./text/algebra.js";
import { validateModel } from "./validate.js";

/** A model as algebra, for people to read: its objective, then a line for each row and each column. */
export function formatModel(model: Model): string {
  refuseSurplus(arguments, "formatModel(model)", 1);
  validateModel(model);
  return modelLines(model).join("\n");
}
