/** Stretches of cells laid over one another, of which the topmost counts. */
export class Layers {
  private readonly bounds: number[] = [];

  /** Covers the cells `from` to `to`, both included. Layers are numbered from 1. */
  add(from: number, to: number): void {
    this.bounds.push(from, to);
  }

  /** The topmost layer of each cell, or 0. Working from the top and jumping over covered cells keeps deep nesting linear. */
  flatten(cellCount: number): Int32Array {
    const { bounds } = this;
    const topmost = new Int32Array(cellCount);
    const coveredUntil = new Int32Array(cellCount);
    for (let layer = bounds.length / 2; layer > 0; layer--) {
      const from = bounds[2 * layer - 2];
      const to = bounds[2 * layer - 1];
      for (let cell = from; cell <= to;) {
        const next = coveredUntil[cell];
        if (next === 0) topmost[cell] = layer;
        if (next <= to) coveredUntil[cell] = to + 1;
        cell = next === 0 ? cell + 1 : next;
      }
    }
    return topmost;
  }
}
