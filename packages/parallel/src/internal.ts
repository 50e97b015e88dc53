// For the programs, the tests and the benchmarks. Not for other programs: it may change in any release.
export { startThread, usableCores } from "#threads";
export { EAGER_PACE, rehearse, startPretence } from "./rehearsal.js";
export { solveWithTeam } from "./solve-parallel.js";
export { Team, USUAL_PACE } from "./team.js";
