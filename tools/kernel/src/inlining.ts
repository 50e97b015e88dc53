// Which functions are inlined in WebAssembly. V8 does not do it for us, and each copy costs bytes.
import type { Node, Program } from "oxc-parser";
import { nodesOf } from "./syntax.js";

/** In nodes of the syntax tree: a function that is no longer than its call, and one worth a copy in a tight loop. */
const TINY = 30;
const SHORT = 70;
const MOST_CALLS = 4;

export type Inlining = (declaration: Node) => boolean;

/** Tiny functions, and short ones without a loop that a tight loop calls, directly or through such. */
export function chooseInlining(programs: Program[]): Inlining {
  const nodes = programs.flatMap((program) => nodesOf(program));
  const short = nodes.filter((node) => nameOf(node) && isFlat(node, SHORT));
  const hot = new Set(nodes.filter((node) => isTightLoop(node)).flatMap(calleesOf));
  for (const name of hot)
    for (const callee of short.filter((node) => nameOf(node) === name).flatMap(calleesOf))
      hot.add(callee);
  return (declaration) => {
    const name = nameOf(declaration);
    return name !== undefined && isFlat(declaration, hot.has(name) ? SHORT : TINY);
  };
}

function nameOf(node: Node): string | undefined {
  if (node.type === "FunctionDeclaration") return node.id?.name;
  if (node.type !== "MethodDefinition" || node.kind === "constructor") return undefined;
  return node.key.type === "Identifier" ? node.key.name : undefined;
}

function isLoop({ type }: Node): boolean {
  return /^(For|While|DoWhile)/.test(type);
}

/** A loop over iterations or pivots has many calls, each of which loops in turn. */
function isTightLoop(node: Node): boolean {
  return (
    isLoop(node) && !nodesOf(node).slice(1).some(isLoop) && calleesOf(node).length <= MOST_CALLS
  );
}

function isFlat(node: Node, mostNodes: number): boolean {
  const nodes = nodesOf(node);
  return nodes.length <= mostNodes && !nodes.some(isLoop);
}

function calleesOf(root: Node): string[] {
  return nodesOf(root).flatMap((node) => {
    if (node.type !== "CallExpression") return [];
    if (node.callee.type === "MemberExpression" && node.callee.object.type === "Identifier")
      if (node.callee.object.name === "Math") return [];
    const callee = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
    return callee.type === "Identifier" ? callee.name : [];
  });
}
