export {
  type Expression,
  type Operand,
  type Relation,
  sum,
  type Variable,
} from "./builder/expression.js";
export type { Family } from "./builder/family.js";
export type { Limits } from "./builder/limits.js";
export { ModelBuilder, type ObjectiveOptions } from "./builder/model-builder.js";
export type { Constraint, ConstraintOptions } from "./builder/requirement.js";
export { Results } from "./builder/results.js";
export { InputError, ModelError, OptionError, ParseError } from "./errors.js";
export { isFeasiblePoint } from "./feasibility.js";
export { formatModel } from "./format-model.js";
export { fromJsonModel, type JsonModel, type JsonModelOptions } from "./json/json-model.js";
export { readJsonModel } from "./json/read-json-model.js";
export type { JsonSettings } from "./json/settings.js";
export {
  describePlace,
  findCrossedBounds,
  type Indicator,
  type Model,
  type Objective,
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
