// What of the kernel its callers can reach: the entry's functions, and the members of what they return.
import type { Class, Function as FunctionNode, Node } from "oxc-parser";
import type { Source } from "./sources.js";

export interface Callable {
  name: string;
  parameterTypes: string[];
  type: string;
  isGetter?: boolean;
}

export interface Field {
  name: string;
  type: string;
  offset: number;
  isReadonly: boolean;
}

export interface ClassSurface {
  name: string;
  /** The file that exports it. */
  source: string;
  fields: Field[];
  methods: Callable[];
}

export interface Surface {
  entry: string;
  functions: Callable[];
  classes: Map<string, ClassSurface>;
}

/** Only members that callers name are bound, as each one costs bytes and stands in the optimizer's way. */
export function findSurface(sources: Source[], words: ReadonlySet<string>): Surface {
  const declared = new Map<string, [Class, Source]>();
  for (const source of sources) {
    for (const node of exportsOf(source))
      if (node.type === "ClassDeclaration" && node.id) declared.set(node.id.name, [node, source]);
  }
  const classes = new Map<string, ClassSurface>();
  const reach = (type: string): void => {
    const declaration = declared.get(type);
    if (!declaration || classes.has(type)) return;
    const surface = classSurface(...declaration, words);
    classes.set(type, surface);
    for (const member of [...surface.fields, ...surface.methods]) reach(member.type);
  };
  const [entry] = sources;
  const entryNames = new Set(exportedNames(entry));
  const functions = sources.flatMap((source) =>
    exportsOf(source).flatMap((node) =>
      node.type === "FunctionDeclaration" && node.id && entryNames.has(node.id.name)
        ? [callable(node.id.name, node, source)]
        : [],
    ),
  );
  for (const { type } of functions) reach(type);
  // Callers have no way to make the other arguments.
  const canPass = (type: string): boolean => /^(i32|f64|boolean)$/.test(type) || classes.has(type);
  for (const surface of classes.values())
    surface.methods = surface.methods.filter(({ parameterTypes }) => parameterTypes.every(canPass));
  return { entry: entry.name, functions, classes };
}

function exportedNames(source: Source): string[] {
  const passedOn = source.program.body.flatMap((node) =>
    node.type === "ExportNamedDeclaration" ? node.specifiers.map(({ exported }) => exported) : [],
  );
  const own = exportsOf(source).map((node) => ("id" in node ? node.id : undefined));
  return [...passedOn, ...own].flatMap((node) => (node?.type === "Identifier" ? [node.name] : []));
}

function exportsOf({ program }: Source): Node[] {
  return program.body.flatMap((node) =>
    node.type === "ExportNamedDeclaration" && node.declaration ? [node.declaration] : [],
  );
}

/** Fields lie in the order of their declaration, each aligned to its size. */
function classSurface(node: Class, source: Source, words: ReadonlySet<string>): ClassSurface {
  const surface: ClassSurface = {
    name: node.id?.name ?? "",
    source: source.name,
    fields: [],
    methods: [],
  };
  let end = 0;
  for (const member of node.body.body) {
    if (member.type !== "PropertyDefinition" && member.type !== "MethodDefinition") continue;
    if (member.static || member.key.type !== "Identifier") continue;
    const { name } = member.key;
    const isBound = words.has(name) && member.accessibility !== "private";
    if (member.type === "PropertyDefinition") {
      const type = typeOf(member.typeAnnotation, source);
      const size = type === "f64" ? 8 : type === "boolean" ? 1 : 4;
      const offset = size * Math.ceil(end / size);
      end = offset + size;
      if (isBound)
        surface.fields.push({ name, type, offset, isReadonly: Boolean(member.readonly) });
    } else if (isBound && "kind" in member && member.kind !== "constructor")
      surface.methods.push({
        ...callable(name, member.value as FunctionNode, source),
        isGetter: member.kind === "get",
      });
  }
  return surface;
}

function callable(name: string, { params, returnType }: FunctionNode, source: Source): Callable {
  const parameterTypes = params.map((parameter) =>
    typeOf("typeAnnotation" in parameter ? parameter.typeAnnotation : undefined, source),
  );
  return { name, parameterTypes, type: typeOf(returnType, source) };
}

function typeOf(annotation: Node | null | undefined, { code }: Source): string {
  return annotation ? code.slice(annotation.start + 1, annotation.end).trim() : "";
}
