#!/usr/bin/env node
import { runProgram } from "../dist/bundle/run-program.js";
import { smip } from "../dist/bundle/smip.js";

await runProgram(smip, process.argv.slice(2));
