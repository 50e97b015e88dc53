import { type Comment, type ForStatement, type Node, parse } from "acorn";
import { full, recursive } from "acorn-walk";

const MARKER = /^ unroll(?: (\d+))?$/;
const DEFAULT_COPIES = 4;

/**
 * Repeats the body of each marked loop, with the loop's own update and test between the copies, so
 * that it behaves as before for any number of trips. The marker is used up.
 */
export function unrollMarkedLoops(code: string): string {
  const comments: Comment[] = [];
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module", onComment: comments });
  const loops = new Map<number, ForStatement>();
  full(program, (node) => {
    if (node.type === "ForStatement") loops.set(node.start, node as ForStatement);
  });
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
  full(body, ({ type, start }) => {
    if (/Function|^(For|While|DoWhile|Labeled)/.test(type))
      throw new Error(`a marked loop holds a ${type} at offset ${start}`);
  });
  const found: Node[] = [];
  recursive(body, undefined, {
    ContinueStatement(node): void {
      if (!node.label) found.push(node);
    },
  });
  return found.sort((first, second) => first.start - second.start);
}
