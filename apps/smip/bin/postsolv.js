#!/usr/bin/env node
import { runProgram } from "../dist/cli/run-program.js";
import { postsolv } from "../dist/programs/postsolv.js";

await runProgram(postsolv, process.argv.slice(2));
