#!/usr/bin/env node
import { runProgram } from "../dist/cli/run-program.js";
import { smip } from "../dist/programs/smip.js";

await runProgram(smip, process.argv.slice(2));
