import { type Model, ParseError, type SpecialOrderedSet, validateModel } from "@lp/model";
import { checked, readSections, writeSections } from "./sections.js";

const LAYOUT = {
  sense: "json",
  offset: "number",
  cost: "float64",
  colLower: "float64",
  colUpper: "float64",
  rowLower: "float64",
  rowUpper: "float64",
  start: "int32",
  index: "int32",
  value: "float64",
  integrality: "uint8",
  sets: "json",
  name: "json",
  objectiveName: "json",
  colNames: "json",
  rowNames: "json",
} as const;

/** A model in DIT, from which `readDit` gets back every field bit for bit. */
export function writeDit(model: Model): Uint8Array {
  validateModel(model);
  const { cols, start, index, value } = model.matrix;
  return writeSections("model", LAYOUT, {
    ...model,
    start,
    index: index.subarray(0, start[cols]),
    value: value.subarray(0, start[cols]),
    sets: model.sets?.map((set) => ({
      ...set,
      columns: [...set.columns],
      weights: [...set.weights],
    })),
  });
}

/** Throws a `ParseError` unless the bytes are a whole, undamaged DIT file of a valid model. */
export function readDit(bytes: Uint8Array): Model {
  const { start, index, value, sets, ...rest } = readSections("model", LAYOUT, bytes);
  const matrix = {
    rows: rest.rowLower?.length ?? 0,
    cols: rest.cost?.length ?? 0,
    start,
    index,
    value,
  };
  const model = { ...rest, matrix, ...(sets !== undefined && { sets: reviveSets(sets) }) };
  return checked(model as Model, validateModel);
}

function reviveSets(sets: unknown): SpecialOrderedSet[] {
  const isListOf = (test: (item: unknown) => boolean, list: unknown): boolean =>
    Array.isArray(list) && list.every(test);
  const isIndex = (item: unknown): boolean => typeof item === "number" && (item | 0) === item;
  if (
    !Array.isArray(sets) ||
    !sets.every((set) => isListOf(isIndex, set?.columns) && isListOf(Number.isFinite, set.weights))
  ) {
    throw new ParseError("the section sets is not a list of sets");
  }
  return sets.map((set) => ({
    ...set,
    columns: Int32Array.from(set.columns),
    weights: Float64Array.from(set.weights),
  }));
}
