import type { Model } from "@lp/model";

/** Whether the model needs branch-and-bound. */
export function isDiscrete({ integrality, sets, laterObjectives }: Model): boolean {
  return Boolean(integrality?.some(Boolean) || sets?.length || laterObjectives?.length);
}
