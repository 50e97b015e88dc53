#!/usr/bin/env node
import { runProgram } from "../dist/bundle/run-program.js";
import { simplex } from "../dist/bundle/simplex.js";

await runProgram(simplex, process.argv.slice(2));
