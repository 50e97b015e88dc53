// The work that a reload keeps. A browser may refuse to store it, and then it is only not kept.
const KEY = "lp-playground-1";

export interface Kept {
  /** What the editor shows, and where that came from. */
  source: string;
  text: string;
  /** The last text that was typed, which an example, a file or a link does not erase. */
  typed: string;
}

export function loadKept(): Kept | undefined {
  try {
    const kept = JSON.parse(localStorage.getItem(KEY) ?? "");
    return [kept.source, kept.text, kept.typed].every((field) => typeof field === "string")
      ? kept
      : undefined;
  } catch {
    return undefined;
  }
}

export function keep(kept: Kept): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(kept));
  } catch {}
}
