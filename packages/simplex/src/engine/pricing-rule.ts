/** Dantzig's rule (reduced cost), steepest edge, or approximate steepest edge (Devex). */
export const PRICING_RULES = ["rc", "se", "ase"] as const;

/** One of the pricings. */
export type PricingRule = (typeof PRICING_RULES)[number];
