import { reportInterface } from "./interface-report.js";
import { LIBRARIES } from "./packages.js";

for (const library of LIBRARIES) {
  for (const fault of reportInterface(library, "update")) {
    console.error(`${library.name}: ${fault}`);
    process.exitCode = 1;
  }
}
