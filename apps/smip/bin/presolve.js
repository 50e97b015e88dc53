#!/usr/bin/env node
import { presolve } from "../dist/bundle/presolve.js";
import { runProgram } from "../dist/bundle/run-program.js";

await runProgram(presolve, process.argv.slice(2));
