import type { RuleName } from "@lp/postsolve";
import type { Flag, PresolveStats, Size } from "@lp/presolve";

export const FLAGS: Record<Flag, { title: string; sentence: string }> = {
  min: {
    title: "Basics",
    sentence:
      "Drops empty rows and columns, and columns that are fixed; every other rule needs it.",
  },
  sr: {
    title: "Singleton rows",
    sentence: "Turns a row with one entry into a bound on its column.",
  },
  fsc: {
    title: "Free column singletons",
    sentence: "Drops a row together with a column that is only there and can always meet it.",
  },
  fdr: {
    title: "Forcing and redundant rows",
    sentence: "Drops rows that always hold, and rows that hold at only one point.",
  },
  dc: {
    title: "Dominated columns",
    sentence: "Fixes a column at a bound when moving away from it can never pay.",
  },
  ne: {
    title: "Numerical eliminations",
    sentence: "Adds an equation to another row where that cancels entries.",
  },
  es: {
    title: "Explicit slacks",
    sentence: "Folds a column that only takes up one row's slack into that row's bounds.",
  },
  de: {
    title: "Doubleton equations",
    sentence: "Uses an equation between two columns to replace one by the other.",
  },
  ag: {
    title: "Aggregation",
    sentence: "Solves an equation for a column whose bounds cannot bind, and substitutes it.",
  },
  pr: {
    title: "Parallel rows",
    sentence: "Keeps one of several rows that are multiples of each other.",
  },
  pc: {
    title: "Parallel columns",
    sentence: "Merges or fixes columns that are multiples of each other.",
  },
  le: {
    title: "Dependent equations",
    sentence: "Drops an equation that is a combination of others.",
  },
  int: {
    title: "Integer rules",
    sentence:
      "Rounds bounds, tightens coefficients, merges cliques, and tries each binary at 0 and 1.",
  },
  di: {
    title: "Integer dominance",
    sentence: "Fixes or replaces a column where another choice is always at least as good.",
  },
};

const FLAG_OF_RULE: Record<RuleName, Flag> = {
  "free-row": "min",
  "empty-row": "min",
  "empty-column": "min",
  "fixed-column": "min",
  "singleton-row": "sr",
  "explicit-slack": "es",
  "free-column-singleton": "fsc",
  "implied-free-column-singleton": "fsc",
  "forcing-row": "fdr",
  "redundant-row": "fdr",
  "bound-tightening": "fdr",
  "dual-bounds": "dc",
  "dominated-column": "dc",
  "weakly-dominated-column": "dc",
  "numerical-elimination": "ne",
  "doubleton-equation": "de",
  aggregation: "ag",
  "parallel-rows": "pr",
  "parallel-columns": "pc",
  "dependent-equation": "le",
  "bound-rounding": "int",
  "coefficient-tightening": "int",
  "implied-integer": "int",
  probing: "int",
  "equation-slack": "int",
  "clique-merging": "int",
  "dual-implied-integer": "di",
  "whole-sum": "pc",
  "column-pairs": "di",
  "dual-substitution": "di",
};

export function modeOf(flags: Set<Flag>): string {
  return (
    Object.keys(FLAGS)
      .filter((flag) => flags.has(flag as Flag))
      .join("+") || "off"
  );
}

/** Every flag brings `min` along, so that one goes off only with all the others. */
export function switched(flags: Set<Flag>, flag: Flag, isOn: boolean): Set<Flag> {
  if (isOn) return new Set([...flags, flag, "min"]);
  return new Set(flag === "min" ? [] : [...flags].filter((other) => other !== flag));
}

export function removedBy(flag: Flag, { rules }: PresolveStats): Size {
  const own = Object.entries(rules).filter(([rule]) => FLAG_OF_RULE[rule as RuleName] === flag);
  const total = (key: keyof Size): number => own.reduce((sum, [, size]) => sum + size[key], 0);
  return { rows: total("rows"), cols: total("cols"), nonzeros: total("nonzeros") };
}
