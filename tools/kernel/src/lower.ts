// From the kernel's TypeScript to AssemblyScript with the same meaning.
import type { Node, ObjectPattern } from "oxc-parser";
import type { Inlining } from "./inlining.js";
import { parse, type Rewrite, rewritten } from "./syntax.js";

const NAMES = new Map([
  ["Float64Array", "Numbers<f64, f64>"],
  ["Float32Array", "Numbers<f32, f64>"],
  ["Int32Array", "Numbers<i32, i32>"],
  ["Int8Array", "Numbers<i8, i32>"],
  ["Uint8Array", "Numbers<u8, i32>"],
]);

/** These work on integers as well as on doubles. */
const BUILT_IN = /^(Math\.(abs|min|max)|Number\.isFinite)$/;
const ON_DOUBLES = /^Math\.(sqrt|floor|ceil)$/;

/** `resolve` gives the name under which AssemblyScript finds an imported file. */
export function lower(
  file: string,
  code: string,
  resolve: (specifier: string) => string,
  isInlined: Inlining,
): string {
  const decoratorsOf = (node: Node): string =>
    node.type === "ClassDeclaration" ? "@unmanaged @final " : isInlined(node) ? "@inline " : "";
  let temporaries = 0;
  const unpack = ({ properties }: ObjectPattern, source: string): string[] =>
    properties.map((property) => {
      if (property.type !== "Property" || property.value.type !== "Identifier")
        throw new Error(`${file}: a pattern in kernel code has plain names only`);
      return `${property.value.name} = ${source}.${code.slice(property.key.start, property.key.end)}`;
    });

  /** Declarations that each function's body must begin with, in place of its patterns. */
  const openings = new Map<Node, string[]>();
  const parameterNames = new Map<Node, string>();

  const rewrite: Rewrite = (node, text, inner) => {
    switch (node.type) {
      case "ImportDeclaration":
      case "ExportNamedDeclaration": {
        if (node.source) {
          const head = code.slice(node.start, node.source.start).replace(/\btype /g, "");
          return `${head}"${resolve(node.source.value)}";`;
        }
        const { declaration } = node as Node & { declaration?: Node };
        return (
          declaration &&
          `${decoratorsOf(declaration)}export ${text(declaration).slice(decoratorsOf(declaration).length)}`
        );
      }
      case "ClassDeclaration":
      case "MethodDefinition":
        return decoratorsOf(node) + inner();
      case "FunctionDeclaration":
      case "FunctionExpression": {
        const opening = node.params.flatMap((parameter) => {
          if (parameter.type !== "ObjectPattern") return [];
          parameterNames.set(parameter, `$${temporaries++}`);
          return unpack(parameter, parameterNames.get(parameter) as string);
        });
        if (node.body && opening.length > 0) openings.set(node.body, opening);
        return decoratorsOf(node) + inner();
      }
      case "ObjectPattern":
        return `${parameterNames.get(node)}${node.typeAnnotation ? text(node.typeAnnotation) : ""}`;
      case "BlockStatement":
        return openings.has(node)
          ? `{ const ${openings.get(node)?.join(", ")};${inner().slice(1)}`
          : undefined;
      case "VariableDeclarator": {
        if (node.id.type !== "ObjectPattern" || !node.init) return undefined;
        const name = `$${temporaries++}`;
        return [`${name} = ${text(node.init)}`, ...unpack(node.id, name)].join(", ");
      }
      case "UnaryExpression":
        return node.operator === "+" ? `i32(${text(node.argument)})` : undefined;
      case "BinaryExpression":
        if (node.operator === "/") return `(f64(${text(node.left)}) / f64(${text(node.right)}))`;
        return node.operator === "|" && text(node.right) === "0"
          ? `i32(${text(node.left)})`
          : undefined;
      case "MemberExpression": {
        const name = code.slice(node.start, node.end);
        if (BUILT_IN.test(name)) return text(node.property);
        if (ON_DOUBLES.test(name)) return `${text(node.property)}<f64>`;
        return /^Math\.\w+$/.test(name) ? `Kernel${name}` : undefined;
      }
      case "Identifier":
        return NAMES.get(node.name);
      default:
        return undefined;
    }
  };
  return rewritten(code, parse(file, code).program, rewrite);
}
