#!/usr/bin/env node
import { runProgram } from "../dist/cli/run-program.js";
import { simplex } from "../dist/programs/simplex.js";

await runProgram(simplex, process.argv.slice(2));
