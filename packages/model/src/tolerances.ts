/** The largest residual that "optimal" allows. Solvers aim at a tenth of it. */
export const RESIDUAL_TOLERANCE = 1e-6;

/**
 * A sum of large terms that cancel carries their rounding error, so this share of the terms' total
 * size joins the scale of its residual: 1e-9 of that size at the tolerance.
 */
export const CANCELLATION_SHARE = 1e-3;

/** In a ray scaled to a largest entry of 1, a sum this small beside its terms is rounding error. */
export const RAY_NOISE = 1e-9;
