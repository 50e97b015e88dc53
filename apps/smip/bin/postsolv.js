#!/usr/bin/env node
import { postsolv } from "../dist/bundle/postsolv.js";
import { runProgram } from "../dist/bundle/run-program.js";

await runProgram(postsolv, process.argv.slice(2));
