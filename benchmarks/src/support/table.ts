/** Prints a Markdown table a line at a time, so that a long run shows its progress. */
export class Table {
  private readonly widths: number[];

  constructor(headings: string[]) {
    this.widths = headings.map((heading, k) => Math.max(heading.length, k === 0 ? 22 : 8));
    this.row(headings);
    this.row(
      this.widths.map((width, k) => (k === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`)),
    );
  }

  row(cells: (string | number)[]): void {
    const padded = this.widths.map((width, k) =>
      k === 0 ? String(cells[k]).padEnd(width) : String(cells[k] ?? "").padStart(width),
    );
    console.log(`| ${padded.join(" | ")} |`);
  }
}
