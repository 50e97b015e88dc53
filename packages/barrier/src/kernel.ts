// The kernel's entry. It and all that it imports is compiled twice: to WebAssembly and to JavaScript.
import { SupernodalFactor } from "@lp/sparse/kernel";
import { PredictorCorrector } from "./method/predictor-corrector.js";
import { Program } from "./method/program.js";
import { ReducedSystem } from "./method/reduced-system.js";

export function createProgram(
  nodes: i32,
  cols: i32,
  boxed: i32,
  signed: i32,
  nonzeros: i32,
): Program {
  return new Program(nodes, cols, boxed, signed, nonzeros);
}

export function createFactor(
  order: i32,
  nonzeros: i32,
  panels: i32,
  rows: i32,
  entries: i32,
): SupernodalFactor {
  return new SupernodalFactor(order, nonzeros, panels, rows, entries);
}

export function createSystem(program: Program, factor: SupernodalFactor): ReducedSystem {
  return new ReducedSystem(program, factor);
}

export function createMethod(program: Program, system: ReducedSystem): PredictorCorrector {
  return new PredictorCorrector(program, system);
}
