import { type Comment, type Node, type Program, parseSync } from "oxc-parser";

/** The file's ending says whether it is TypeScript. */
export function parse(file: string, code: string): { program: Program; comments: Comment[] } {
  const { program, comments, errors } = parseSync(file, code, { preserveParens: true });
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);
  return { program, comments };
}

/** In the order of the text. */
function childrenOf(node: Node): Node[] {
  const isNode = (value: unknown): value is Node =>
    typeof (value as Node | null)?.type === "string";
  return Object.values(node)
    .flat()
    .filter(isNode)
    .sort((first, second) => first.start - second.start);
}

/** The node and all below it. */
export function nodesOf(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}

/** Gives the new text of a node, or undefined to keep it. `inner` keeps it but for its children. */
export type Rewrite = (
  node: Node,
  text: (child: Node) => string,
  inner: () => string,
) => string | undefined;

export function rewritten(code: string, root: Node, rewrite: Rewrite): string {
  const inner = (node: Node): string => {
    let result = "";
    let place = node.start;
    for (const child of childrenOf(node)) {
      // A shorthand such as `{ name }` has two children in one place.
      if (child.start < place) continue;
      result += code.slice(place, child.start) + text(child);
      place = child.end;
    }
    return result + code.slice(place, node.end);
  };
  const text = (node: Node): string => rewrite(node, text, () => inner(node)) ?? inner(node);
  return code.slice(0, root.start) + text(root) + code.slice(root.end);
}
