import type { Model } from "@lp/model";
import { SpelledNames } from "@lp/model/internal";

/** Fields apart by blanks, or in the fixed columns of punched cards. */
export type MpsFormat = "free" | "fixed";

/** Other readers take * and $ for comments, and Clp fails on a name of over 160 bytes. */
const FREE_NAME = /^(?![*$'])(?:[!-~]{1,150}|[^\s\p{C}]{1,37})$/u;
const FIXED_NAME = /^(?![ *$'])[ -~]{0,7}[!-~]$/;

export function mpsNames(model: Model, format: MpsFormat): SpelledNames {
  const isWord = (name: string): boolean => FREE_NAME.test(name);
  return new SpelledNames(
    model,
    format === "free" ? isWord : (name) => FIXED_NAME.test(name),
    isWord,
  );
}
