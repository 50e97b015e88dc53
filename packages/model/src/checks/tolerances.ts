/** The largest residual that "optimal" allows. Solvers aim at a tenth of it. */
export const RESIDUAL_TOLERANCE = 1e-6;

/**
 * A sum of large terms that cancel carries their rounding error, so this share of the terms' total
 * size joins the scale of its residual: 1e-9 of that size at the tolerance.
 */
export const CANCELLATION_SHARE = 1e-3;

/** In a ray's product with the matrix, a sum this small beside its terms has cancelled. */
export const RAY_CANCELLATION = 1e-9;

/** Below each of these shares of a ray's largest entry, in turn, its entries are taken for noise. */
export const RAY_NOISE_LEVELS = [0, 1e-18, 1e-16, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8];
