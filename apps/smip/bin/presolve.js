#!/usr/bin/env node
import { runProgram } from "../dist/cli/run-program.js";
import { presolve } from "../dist/programs/presolve.js";

await runProgram(presolve, process.argv.slice(2));
