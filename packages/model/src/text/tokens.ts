// How names and numbers are spelled in messages and in the text formats that are our own.

/** What JSON leaves raw, but a terminal or an editor may act on. */
const UNSAFE = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
const PLAIN = /^[^\s"#\p{C}][^\s\p{C}]*$/u;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(inity)?$/i;

/** A JSON string without control characters. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    UNSAFE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A piece of input, cut short and quoted for a message. */
export function excerpt(text: string): string {
  return quote(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

/** A name as one token: bare if that is safe, otherwise quoted. */
export function nameToken(name: string): string {
  return PLAIN.test(name) ? name : quote(name);
}

/** The shortest decimal that reads back as the same number. */
export function numberToken(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? "-0" : String(value);
  return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
}

/** A decimal with an optional E or D exponent, or an infinity; otherwise NaN. */
export function parseNumber(token: string): number {
  if (NUMBER.test(token)) return Number(token.replace(/d/i, "e"));
  if (!INFINITY.test(token)) return Number.NaN;
  return token[0] === "-" ? -Infinity : Infinity;
}
