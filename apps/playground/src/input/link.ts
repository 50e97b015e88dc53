// A model in the fragment of a link, which a browser sends to no server: gzip, in base 64 for URLs.
const PREFIX = "#model=";

/** Longer links are cut by some programs that pass them on. */
const LONGEST_LINK = 8000;

/** Undefined if the text is too long. */
export async function linkTo(text: string): Promise<string | undefined> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  if (bytes.length > LONGEST_LINK) return undefined;
  const letters = btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  const link = location.href.split("#")[0] + PREFIX + letters;
  return link.length <= LONGEST_LINK ? link : undefined;
}

/** The file in the page's address, if there is one. It is taken out, so that a reload keeps later edits. */
export function takeLinkedFile(): Blob | undefined {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  const letters = location.hash
    .slice(PREFIX.length)
    .replaceAll("-", "+")
    .replaceAll("_", "/")
    .replace(/[^\w+/]/g, "");
  history.replaceState(null, "", location.href.split("#")[0]);
  // One letter past a group of four is no byte. The reader says what is wrong with a link that was cut.
  const whole = letters.length % 4 === 1 ? letters.slice(0, -1) : letters;
  return new Blob([Uint8Array.from(atob(whole), (letter) => letter.charCodeAt(0))]);
}
