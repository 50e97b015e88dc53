/** Gives items by rising key, at a cost that follows how many are taken. Add all, `order`, then take. */
export class Heap {
  size: i32 = 0;
  private readonly item: Int32Array;
  private readonly key: Float64Array;

  constructor(capacity: i32) {
    this.item = new Int32Array(capacity);
    this.key = new Float64Array(capacity);
  }

  get leastKey(): f64 {
    return this.key[0];
  }

  add(item: i32, key: f64): void {
    this.item[this.size] = item;
    this.key[this.size++] = key;
  }

  order(): void {
    for (let place = (this.size >> 1) - 1; place >= 0; place--)
      this.sink(place, this.item[place], this.key[place]);
  }

  take(): i32 {
    const least = this.item[0];
    const last = --this.size;
    this.sink(0, this.item[last], this.key[last]);
    return least;
  }

  private sink(from: i32, sinking: i32, sinkingKey: f64): void {
    const { item, key, size } = this;
    let place = from;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && key[child + 1] < key[child]) child++;
      if (key[child] >= sinkingKey) break;
      item[place] = item[child];
      key[place] = key[child];
      place = child;
    }
    item[place] = sinking;
    key[place] = sinkingKey;
  }
}
