import type { RuleName } from "@lp/postsolve";

/** Okabe and Ito's colours, which stay distinct with colour blindness. */
export const COLOURS = [
  "#e69f00",
  "#0072b2",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#d9cb2a",
];

/** No palette tells 24 rules apart, so a model's rules take colours as they turn up, and keep them. */
export class Palette {
  private readonly positions: Map<RuleName, number> = new Map();

  colourOf(rule: RuleName): string {
    const position = this.positions.get(rule) ?? this.positions.size;
    this.positions.set(rule, position);
    // Later rounds through the hues differ in lightness, which every eye sees.
    const [towards, share] = (
      [
        ["#000000", 0],
        ["#000000", 0.4],
        ["#ffffff", 0.5],
        ["#000000", 0.65],
      ] as const
    )[Math.floor(position / COLOURS.length)];
    return mix(COLOURS[position % COLOURS.length], towards, share);
  }
}

/** `share` of the way from one `#rrggbb` to another. */
export function mix(from: string, to: string, share: number): string {
  const channel = (colour: string, at: number): number =>
    Number.parseInt(colour.slice(at, at + 2), 16);
  const channels = [1, 3, 5].map((at) =>
    Math.round(channel(from, at) * (1 - share) + channel(to, at) * share),
  );
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}
