import type { ActionType } from "./action-type.js";
import { doubletonEquation } from "./undo/doubleton-equation.js";
import { activeRow } from "./undo/dual-bounds.js";
import { explicitSlack } from "./undo/explicit-slack.js";
import { fixedColumn } from "./undo/fixed-column.js";
import { forcingRow } from "./undo/forcing-row.js";
import { integerTightening } from "./undo/integer-tightening.js";
import { rowAddition } from "./undo/numerical-elimination.js";
import { parallelColumns } from "./undo/parallel-columns.js";
import { parallelRows } from "./undo/parallel-rows.js";
import { equivalence } from "./undo/probing.js";
import { redundantRow } from "./undo/redundant-row.js";
import { singletonRow } from "./undo/singleton-row.js";
import { substitution } from "./undo/substitution.js";
import { releasedRow } from "./undo/weakly-dominated-column.js";
import { wholeSum } from "./undo/whole-sum.js";

/** Every kind of action. */
export const ACTION_TYPES = {
  "active-row": activeRow,
  "doubleton-equation": doubletonEquation,
  equivalence,
  "integer-tightening": integerTightening,
  "explicit-slack": explicitSlack,
  "fixed-column": fixedColumn,
  "forcing-row": forcingRow,
  "parallel-columns": parallelColumns,
  "parallel-rows": parallelRows,
  "redundant-row": redundantRow,
  "released-row": releasedRow,
  "row-addition": rowAddition,
  "singleton-row": singletonRow,
  substitution,
  "whole-sum": wholeSum,
};

export type Action = Parameters<(typeof ACTION_TYPES)[keyof typeof ACTION_TYPES]["undo"]>[0];

export function typeOf(action: Action): ActionType<Action> {
  return ACTION_TYPES[action.kind] as ActionType<Action>;
}
