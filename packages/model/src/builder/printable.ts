/** Has Node, Deno and Bun show the instances of a class by their `toString`. */
export abstract class Printable {
  /** The hook of `console.log`. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return String(this);
  }
}
