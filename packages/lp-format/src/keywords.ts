export type Section =
  | "minimize"
  | "maximize"
  | "constraints"
  | "bounds"
  | "generals"
  | "binaries"
  | "semis"
  | "sos"
  | "end"
  | "unsupported";

const SPELLINGS: Record<Section, string> = {
  minimize: "minimi[sz]e|minimum|min",
  maximize: "maximi[sz]e|maximum|max",
  constraints:
    "lazy[ \\t]+constraints(?:[ \\t]+[123](?=[ \\t]*[\\r\\n]))?|subject[ \\t]+to|such[ \\t]+that|s\\.t\\.|st\\.|st",
  unsupported: "user[ \\t]+cuts|general[ \\t]+constraints|genconstrs|pwl(?:obj)?|multi-objectives",
  bounds: "bounds?",
  generals: "generals?|gen|integers?|int",
  binaries: "binary|binaries|bin",
  semis: "semi-continuous|semis?",
  sos: "sos",
  end: "end",
};

const SECTIONS = Object.keys(SPELLINGS) as Section[];

/** A keyword is a whole word, and not a label or a name before a relation. */
const KEYWORD = new RegExp(
  `(?:${SECTIONS.map((section) => `(${SPELLINGS[section]})`).join("|")})(?=[\\s\\\\]|$)(?![ \\t]*[:<>=])`,
  "iy",
);

/** Whether a section is a list of variables. */
export function isList(section: Section | undefined): boolean {
  return section === "generals" || section === "binaries" || section === "semis";
}

/** The keyword that begins at a position, if one does. */
export function keywordAt(
  text: string,
  position: number,
): { section: Section; length: number } | undefined {
  KEYWORD.lastIndex = position;
  const match = KEYWORD.exec(text);
  return match
    ? { section: SECTIONS[match.indexOf(match[0], 1) - 1], length: match[0].length }
    : undefined;
}
