// A page as a user's bundler would make it. The test gives it a model.
import { readModel, solve } from "@lp/solver";

Object.assign(globalThis, {
  search: async (text, options) => (await solve(readModel(text), options)).solution,
});
