import type { ForStatement, Node } from "oxc-parser";
import { nodesOf, parse } from "./syntax.js";

const MARKER = /^ unroll(?: (\d+))?$/;
const DEFAULT_COPIES = 4;

/**
 * Repeats the body of each marked loop, with the loop's own update and test between the copies, so
 * that it behaves as before for any number of trips. The marker is used up.
 */
export function unrollMarkedLoops(code: string): string {
  const { program, comments } = parse("module.js", code);
  const loops = new Map<number, ForStatement>();
  for (const node of nodesOf(program))
    if (node.type === "ForStatement") loops.set(node.start, node);
  let result = code;
  for (const { value, start, end } of comments.reverse()) {
    const marker = MARKER.exec(value);
    if (!marker) continue;
    const loop = loops.get(end + code.slice(end).search(/\S/));
    if (!loop) throw new Error(`the marker at offset ${start} is not followed by a for loop`);
    result =
      result.slice(0, start) +
      unrolled(code, loop, Number(marker[1] ?? DEFAULT_COPIES)) +
      result.slice(loop.end);
  }
  return result;
}

function unrolled(
  code: string,
  { start, test, update, body }: ForStatement,
  copies: number,
): string {
  const text = (node: Node): string => code.slice(node.start, node.end);
  let copy = text(body);
  for (const jump of findContinues(body).reverse()) {
    copy = `${copy.slice(0, jump.start - body.start)}break trip;${copy.slice(jump.end - body.start)}`;
  }
  const between = `\n${update ? `${text(update)}; ` : ""}${test ? `if (!(${text(test)})) break;` : ""}\n`;
  return `${code.slice(start, body.start)}{\n${Array(copies).fill(`trip: { ${copy} }`).join(between)}\n}`;
}

/** Refuses inner loops, labels, and closures, which could see that trips now share a variable. */
function findContinues(body: Node): Node[] {
  const nodes = nodesOf(body);
  for (const { type, start } of nodes) {
    if (/Function|^(For|While|DoWhile|Labeled)/.test(type))
      throw new Error(`a marked loop holds a ${type} at offset ${start}`);
  }
  return nodes.filter((node) => node.type === "ContinueStatement" && !node.label);
}
