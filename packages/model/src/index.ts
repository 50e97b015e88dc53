export { type Expression, type Operand, sum, type Variable } from "./builder/expression.js";
export { type Constraint, type Limits, ModelBuilder } from "./builder/model-builder.js";
export { Results } from "./builder/results.js";
export { InputError, ModelError, OptionError, ParseError } from "./errors.js";
export { isFeasiblePoint } from "./feasibility.js";
export { fromJsonModel, type JsonModel, type JsonModelOptions } from "./json/json-model.js";
export { readJsonModel } from "./json/read-json-model.js";
export type { JsonSettings } from "./json/settings.js";
export {
  describePlace,
  findCrossedBounds,
  type Model,
  objectiveValue,
  type Place,
  type SpecialOrderedSet,
  VariableKind,
} from "./model.js";
export { isImprovingRay, provesInfeasible } from "./rays.js";
export { type Candidate, isWithinTolerance, measureResiduals } from "./residuals.js";
export {
  type Basis,
  BasisStatus,
  type Duals,
  type FailedSolution,
  type InfeasibleSolution,
  type OptimalSolution,
  type Point,
  type Residuals,
  type Solution,
  type StoppedSolution,
  type UnboundedSolution,
} from "./solution.js";
export type { Warning } from "./text/warnings.js";
export { validateBasis, validateModel } from "./validate.js";
