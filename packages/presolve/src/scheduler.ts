import type { Flag } from "./mode.js";
import { FROZEN, INTEGER } from "./problem/column-kind.js";
import type { Problem } from "./problem/problem.js";
import type { Rule } from "./rule.js";
import { RULES } from "./rule-list.js";

/** A sweep runs again once the model has shrunk by this share since its last run began. */
const WORTHWHILE_SHRINKAGE = 0.01;

/** Caps the sweeps, so that the whole run is linear in the size of the model. */
const MOST_ROUNDS = 20;

const STEPS_BETWEEN_CLOCK_READINGS = 1024;

/** Runs the cheap rules to a fixed point, and between those runs the sweeps while they pay. */
export class Scheduler {
  private readonly problem: Problem;
  private readonly flags: ReadonlySet<Flag>;
  private readonly rowRules: NonNullable<Rule["onRow"]>[];
  private readonly columnRules: NonNullable<Rule["onColumn"]>[];
  private readonly sizeAtLastRun: Map<Rule, number> = new Map();
  private steps: number = 0;

  constructor(problem: Problem, flags: ReadonlySet<Flag>) {
    this.problem = problem;
    this.flags = flags;
    this.rowRules = this.enabled(RULES.repeated).flatMap((rule) => rule.onRow ?? []);
    this.columnRules = this.enabled(RULES.repeated).flatMap((rule) => rule.onColumn ?? []);
  }

  run(): void {
    if (this.flags.size === 0) return;
    for (const rule of this.enabled(RULES.first)) rule.sweep?.(this.problem);
    this.settle();
    this.sweepWhileItPays(RULES.repeated);
    for (const rule of this.enabled(RULES.once)) this.sweep(rule);
    this.sweepWhileItPays(RULES.repeated);
    if (this.problem.kind.includes(INTEGER))
      this.sweepWhileItPays([...RULES.integer, ...RULES.repeated]);
  }

  private sweepWhileItPays(rules: readonly Rule[]): void {
    const sweeps = this.enabled(rules).filter((rule) => rule.sweep);
    for (let round = 0, hasRun = true; round < MOST_ROUNDS && hasRun; round++) {
      hasRun = false;
      for (const rule of sweeps) {
        const size = this.size();
        if (size >= (1 - WORTHWHILE_SHRINKAGE) * (this.sizeAtLastRun.get(rule) ?? Infinity))
          continue;
        this.sizeAtLastRun.set(rule, size);
        hasRun = true;
        this.sweep(rule);
      }
    }
  }

  private enabled(rules: readonly Rule[]): Rule[] {
    return rules.filter((rule) => this.flags.has(rule.flag));
  }

  /** A row or column costs a solver several times what an entry does. */
  private size(): number {
    const { rows, cols, nonzeros } = this.problem.size;
    return 8 * rows + 4 * cols + nonzeros;
  }

  private sweep(rule: Rule): void {
    if (this.size() === 0 || this.problem.isOutOfTime()) return;
    rule.sweep?.(this.problem);
    this.settle();
  }

  /** Afterwards no cheap rule applies, and the activities are those of the current bounds. */
  private settle(): void {
    const { problem } = this;
    const { changedRows, changedColumns, laggingColumns } = problem;
    while (changedRows.size + changedColumns.size + laggingColumns.size > 0) {
      for (let left = changedColumns.size; left > 0; left--) {
        if (this.mustStop()) return;
        this.examineColumn(changedColumns.take());
      }
      for (let left = changedRows.size; left > 0; left--) {
        if (this.mustStop()) return;
        this.examineRow(changedRows.take());
      }
      if (changedRows.size + changedColumns.size > 0) continue;
      while (laggingColumns.size > 0) problem.updateActivities(laggingColumns.take());
    }
  }

  private examineRow(row: number): void {
    const { problem, rowRules } = this;
    if (problem.hasRow[row]) problem.activities.refresh(row);
    for (let k = 0; k < rowRules.length && problem.hasRow[row]; k++) rowRules[k](problem, row);
  }

  private examineColumn(col: number): void {
    const { problem, columnRules } = this;
    if (problem.kind[col] === FROZEN) return;
    for (let k = 0; k < columnRules.length && problem.hasColumn[col]; k++)
      columnRules[k](problem, col);
  }

  private mustStop(): boolean {
    return this.steps++ % STEPS_BETWEEN_CLOCK_READINGS === 0 && this.problem.isOutOfTime();
  }
}
