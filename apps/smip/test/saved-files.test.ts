import { spawnSync } from "node:child_process";
import { gunzipSync, gzipSync } from "node:zlib";
import { writeDit } from "@lp/ditio";
import { readLp } from "@lp/lp-format";
import { readMps, writeMps } from "@lp/mps";
import {
  awkwardModel,
  highs,
  randomLp,
  randomMip,
  solveWithHighs,
  toHighs,
} from "@lp/test-support";
import { describe, expect, test } from "vitest";
import { sampleFiles, text } from "./samples.js";
import { PLANT, workspace } from "./workspace.js";

const files = sampleFiles({ ...PLANT, rowNames: PLANT.rowNames.with(0, "größe") });
const COMMENT = { MPS: "*", LP: "\\", basis: "*", listing: "#", log: "#" };
const KEYWORDS = {
  MPS: /^(NAME|ROWS|COLUMNS|RHS|BOUNDS|ENDATA| [NLGE] | (UP|FX) )/gm,
  LP: /^(Minimize|Subject To|Bounds|End)/gm,
  basis: /^(NAME|ENDATA| [XUL][UL] )/gm,
  listing:
    /^(lp-solution|status optimal|objective|columns|rows|end|name .*)| (basic|lower|upper) /gm,
  log: /^(lp-action-log|minimize|rows.*|columns.*|actions|end|[a-z]+-[a-z]+ [a-z-]+)/gm,
};

const WAYS = {
  "with a byte-order mark": (clean) => `\ufeff${clean}`,
  "in UTF-16": (clean) => Buffer.from(`\ufeff${clean}`, "utf16le"),
  "in big-endian UTF-16 without a mark": (clean) => Buffer.from(clean, "utf16le").swap16(),
  "in Latin-1": (clean) => Buffer.from(clean, "latin1"),
  "with Windows line ends": (clean) => clean.replaceAll("\n", "\r\n"),
  "with old Mac line ends": (clean) => clean.replaceAll("\n", "\r"),
  "without a last line end": (clean) => clean.trimEnd(),
  "with the end mark of DOS": (clean) => `${clean}\x1a`,
  "with tabs": (clean) =>
    clean.replace(/ +/g, (blanks, place) =>
      /RENAMED|STAND-IN|Problem/.test(clean.slice(clean.lastIndexOf("\n", place) + 1, place))
        ? blanks
        : "\t",
    ),
  "with blank lines and trailing blanks": (clean) => `\n${clean.replaceAll("\n", "  \n \n")}`,
  "with comments at the top": (clean, format) =>
    COMMENT[format] && `${COMMENT[format]} March, draft 2\n${clean}`,
  "with a title": (clean, format) => ["MPS", "LP"].includes(format) && `Plan for March\n\n${clean}`,
  "with keywords in the other case": (clean, format) =>
    KEYWORDS[format] &&
    clean.replace(KEYWORDS[format], (word) =>
      word === word.toUpperCase() ? word.toLowerCase() : word.toUpperCase(),
    ),
  "with Fortran exponents": (clean, format) =>
    format !== "JSON" &&
    format !== "basis" &&
    clean.replace(/ 13$/m, " 1.3D+01").replace(/^13 /m, "1.3D+01 "),
};

describe.each(["MPS", "LP", "JSON", "basis", "listing", "log"])(
  "a %s file reads the same",
  (format) => {
    const [bytes, read] = files[format];
    for (const [way, save] of Object.entries(WAYS)) {
      const saved = save(text(bytes), format);
      if (saved)
        test(way, () => expect(read(new Uint8Array(Buffer.from(saved)))).toEqual(read(bytes)));
    }
  },
);

test.each(["MPS", "LP", "JSON"])(
  "the programs know %s by content, gzipped in UTF-16 under any name",
  (format) => {
    const [bytes] = files[format];
    const space = workspace({
      plain: bytes,
      "model.dit": gzipSync(WAYS["in UTF-16"](text(bytes))),
    });
    const [plain, saved] = ["plain", "model.dit"].map(
      (file) => space.run(`smip ${file} -json_sol -`).stdout,
    );
    expect(JSON.parse(saved)).toEqual(JSON.parse(plain));
  },
);

describe("what another solver writes has the same optimum", () => {
  // Minimizations without a constant: on those two the solvers' MPS files disagree by design.
  const solved = Array.from({ length: 40 }, (_, seed) =>
    seed % 2 ? randomLp(seed) : randomMip(seed, 5, 2),
  )
    .map((model) => ({ ...model, sense: "minimize", offset: 0 }))
    .map((model) => ({ model, ...solveWithHighs(model) }))
    .filter(({ status, model }) => status === "optimal" && model.matrix.rows > 0);

  test("HiGHS", () => {
    for (const { model, objective } of solved) {
      const solver = highs.createModel();
      solver.options.set({ output_flag: false });
      solver.passModel(toHighs(model));
      const written = solver.exportModel("mps");
      solver.dispose();
      expect(solveWithHighs(readMps(written)).objective).toBeCloseTo(objective, 5);
    }
  });

  for (const line of [
    "glpsol --freemps in.mps --check --wmps out.mps",
    "glpsol --freemps in.mps --check --wfreemps out.mps",
    "glpsol --freemps in.mps --check --wlp out.lp",
    "clp in.mps -presolve off -export out.mps",
    "cbc in.mps -presolve off -export out.mps",
    "cbc in.mps -presolve off -export out.lp",
  ]) {
    test.skipIf(spawnSync(line.split(" ")[0], ["-quit"]).error)(line, () => {
      const space = workspace();
      for (const { model, objective } of solved) {
        space.write("in.mps", writeMps(model));
        space.run(line, "");
        const file = space.list().find((name) => name.startsWith("out"));
        const written = text(
          file.endsWith(".gz") ? gunzipSync(space.bytes(file)) : space.bytes(file),
        );
        expect(
          solveWithHighs((line.endsWith(".lp") ? readLp : readMps)(written)).objective,
          written,
        ).toBeCloseTo(objective, 4);
      }
    });
  }
});

describe("names stay text", () => {
  const CONTROL = /[^\P{Cc}\n]|[\u2028\u2029\u202e]/u;
  const names = [
    "two words",
    "a\nENDATA",
    "\u001b[2J\u009b\u202e",
    "__proto__",
    "1e5",
    '"流量"\u2028',
  ];
  const model = { ...PLANT, name: names[2], colNames: names, rowNames: names.toReversed() };

  test("in every file, whatever the names", () => {
    for (let seed = 0; seed < 60; seed++) {
      const awkward = awkwardModel(seed);
      const { MPS, LP, basis, listing, log, "fixed MPS": fixed, DIT } = sampleFiles(awkward);
      for (const [bytes] of [MPS, LP, basis, listing, log, fixed])
        expect(text(bytes)).not.toMatch(CONTROL);
      for (const [bytes, read] of [MPS, LP, fixed, DIT, log]) {
        const back = read(bytes);
        expect(back.original ?? back).toMatchObject({
          colNames: awkward.colNames,
          rowNames: awkward.rowNames,
        });
      }
    }
  });

  test("through the programs, and on the terminal", () => {
    const space = workspace({
      model: writeDit(model),
      wrong: writeDit({ ...model, rowLower: model.rowLower.with(0, 1e4) }),
    });
    const runs = [
      "presolve model -mps_out small -lp_out small.lp -action log -v high",
      "simplex small.lp -txt_sol answer -v high",
      "postsolv answer -action log -json_sol json -txt_sol - -v high",
      "simplex model -basis basis -ranging -",
      "simplex model -basis_in basis -json_sol -",
      "presolve wrong",
      "simplex wrong -iis -",
    ].map((line) => space.run(line));
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0, 3, 3]);
    for (const { stdout, stderr } of runs) expect(stdout + stderr).not.toMatch(CONTROL);
    expect(Object.keys(space.json("json").values)).toEqual(names);
    expect(JSON.parse(runs[4].stdout).iterations).toBe(0);
  });
});
