import type { Steps } from "@lp/run";
import type { SimplexDriver } from "./simplex-driver.js";

/** A copy of an optimal state, to which the engine returns after each trial of strong branching. */
export class Checkpoint {
  private readonly driver: SimplexDriver;
  private readonly live: (Float64Array | Int32Array)[];
  private readonly saved: (Float64Array | Int32Array)[];
  private readonly direction: Int8Array;
  private staleness: number = 0;

  constructor(driver: SimplexDriver) {
    const { basis, values, reducedCosts } = driver.state;
    this.driver = driver;
    this.live = [
      basis.basic,
      basis.slotOf,
      values.nonbasic,
      values.basic,
      values.basicLower,
      values.basicUpper,
      reducedCosts.value,
      driver.dual.weights.weight,
    ];
    this.saved = this.live.map((array) => array.slice());
    this.direction = basis.direction.slice();
  }

  *save(): Steps<void> {
    const { driver, live, saved } = this;
    const { basis } = driver.state;
    // A trial needs room for its updates.
    const isCrowded = basis.factorization.room < basis.factorization.updates;
    if (isCrowded && !(yield* this.factorize())) return;
    if (!driver.isWarm) driver.state.values.restoreBounds();
    if (isCrowded || !driver.isWarm) driver.dual.recompute();
    driver.isWarm = true;
    for (let k = 0; k < live.length; k++) saved[k].set(live[k]);
    this.direction.set(basis.direction);
    this.staleness = driver.dual.staleness;
    basis.factorization.mark();
  }

  /** The program's bounds must be as they were. Only `changed` had theirs changed meanwhile. */
  *restore(changed: readonly number[]): Steps<void> {
    const { driver, live, saved, direction } = this;
    const { program, basis, values, reducedCosts } = driver.state;
    if (values.hasChangedBounds) values.restoreBounds();
    if (reducedCosts.hasChangedCosts) reducedCosts.restoreCosts();
    for (const variable of changed) {
      values.lower[variable] = program.lower[variable];
      values.upper[variable] = program.upper[variable];
    }
    driver.pendingMove.clear();
    for (let k = 0; k < live.length; k++) live[k].set(saved[k]);
    const current = basis.direction;
    for (let variable = 0; variable < direction.length; variable++) {
      if (current[variable] !== direction[variable])
        basis.setDirection(variable, direction[variable]);
    }
    driver.dual.staleness = this.staleness;
    driver.dual.pricing.reviewAll();
    driver.isWarm = true;
    basis.isFactorized = basis.factorization.rollBack();
    if (basis.isFactorized || !(yield* this.factorize())) return;
    driver.dual.recompute();
    basis.factorization.mark();
  }

  private *factorize(): Steps<boolean> {
    const { driver } = this;
    const isDone = yield* driver.state.factorize(driver.pace.monitor);
    driver.isWarm &&= isDone;
    return isDone;
  }
}
