import type { Component, MipOptions } from "@lp/mip";
import { Random } from "@lp/test-support";
import type { Problem } from "../checker/problem.js";
import { disguise } from "./disguise.js";
import type { Drawn } from "./draft.js";
import { cents } from "./families/cents.js";
import { eitherOr } from "./families/either-or.js";
import { fewEquations } from "./families/few-equations.js";
import { fixedCharge } from "./families/fixed-charge.js";
import { freeEquations } from "./families/free-equations.js";
import { jobShop } from "./families/job-shop.js";
import { loads } from "./families/loads.js";
import { lotSizing } from "./families/lot-sizing.js";
import { oneEquation } from "./families/one-equation.js";
import { penalties } from "./families/penalties.js";
import { semicontinuous } from "./families/semicontinuous.js";
import { sos1 } from "./families/sos1.js";
import { sos2 } from "./families/sos2.js";
import { tinyCosts } from "./families/tiny-costs.js";

/** Each with its share of a thousand trials. */
const FAMILIES = {
  "either-or": [eitherOr, 130],
  "fixed-charge": [fixedCharge, 110],
  cents: [cents, 130],
  penalties: [penalties, 130],
  "tiny-costs": [tinyCosts, 90],
  sos1: [sos1, 52],
  sos2: [sos2, 80],
  semicontinuous: [semicontinuous, 80],
  loads: [loads, 60],
  "one-equation": [oneEquation, 60],
  "few-equations": [fewEquations, 35],
  "free-equations": [freeEquations, 40],
  "job-shop": [jobShop, 2],
  "lot-sizing": [lotSizing, 1],
} satisfies Record<string, [(random: Random) => Drawn, number]>;

export type Family = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];

const LOTTERY = FAMILY_NAMES.flatMap((name) => new Array<Family>(FAMILIES[name][1]).fill(name));
const CUTS: Component[] = ["implied-bound", "clique", "cover", "mixed-integer-rounding", "gomory"];
const HEURISTICS: Component[] = ["rounding", "diving", "feasibility-pump", "rens", "rins"];

export interface ShapeTrial {
  seed: number;
  family: Family;
  problem: Problem;
  options: MipOptions;
}

/** A seed gives the same trial whether its family is drawn or given. */
export function shapeTrial(seed: number, given?: Family): ShapeTrial {
  const random = new Random(seed);
  const drawnFamily = random.pick(LOTTERY);
  const family = given ?? drawnFamily;
  const drawn = FAMILIES[family][0](random);
  return { seed, family, problem: disguise(drawn, random), options: drawOptions(drawn, random) };
}

function drawOptions({ needsPresolve }: Drawn, random: Random): MipOptions {
  const disable: Component[] = random.chance(0.6) ? ["quick-search"] : [];
  // Without these a small model grows a tree, and its first points are poor.
  if (!needsPresolve && random.chance(0.15)) disable.push(...CUTS);
  if (!needsPresolve && random.chance(0.15)) disable.push(...HEURISTICS);
  const orders = ["best-estimate", "best-bound", "depth-first"] as const;
  const gaps = random.pick([
    {},
    {},
    { absoluteGap: 0 },
    { relativeGap: 0, absoluteGap: 0 },
    { relativeGap: 0, absoluteGap: 0 },
  ]);
  return {
    ...gaps,
    ...(disable.length > 0 && { disable }),
    ...(!needsPresolve && random.chance(0.25) && { presolve: "off" }),
    ...(random.chance(0.4) && { nodeOrder: random.pick(orders) }),
  };
}
