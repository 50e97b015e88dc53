export { type DenseModel, denseModel } from "./dense-model.js";
export { solveWithHighs } from "./highs-peer.js";
export { Random } from "./random.js";
export { randomLp } from "./random-lp.js";
