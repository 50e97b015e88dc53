import { expect, test } from "vitest";
import { reportInterface } from "../src/interface-report.js";
import { LIBRARIES } from "../src/packages.js";

test.each(LIBRARIES)(
  "$name has the interface of its report, with a comment on every name",
  (library) => {
    expect(reportInterface(library, "check")).toEqual([]);
  },
);
