import { runProgram } from "@lp/cli-kit";
import { smipBatch } from "./smip-batch.js";

const words = process.argv.slice(2);

/** A URL may stand where it does not belong, and so be quoted in an error. It may hold a password. */
function withoutUrls(message: string): string {
  const urls = words.filter((word) => /rediss?:|:.*@/i.test(word));
  return urls
    .reduce((text, url) => text.replaceAll(url, "URL"), message)
    .replace(/rediss?:\/\/\S*/gi, "URL");
}

await runProgram(smipBatch, words, withoutUrls);
// A connection that is waiting for its server must not keep the program alive.
process.exit();
