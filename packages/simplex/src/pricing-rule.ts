/** Dantzig's rule (reduced cost), steepest edge, or approximate steepest edge (Devex). */
export const PRICING_RULES = ["rc", "se", "ase"] as const;

export type PricingRule = (typeof PRICING_RULES)[number];
