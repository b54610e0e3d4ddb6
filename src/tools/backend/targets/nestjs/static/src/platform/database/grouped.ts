/** Related rows, fetched at once, by the value that joins each to the row that it belongs to. */
export class Grouped<Item> {
  readonly #entries: [key: unknown, item: Item][];
  readonly #groups = new Map<unknown, Item[]>();

  constructor(entries: [key: unknown, item: Item][]) {
    this.#entries = entries;
    for (const [key, item] of entries) {
      const group = this.#groups.get(key);
      if (group) group.push(item);
      else this.#groups.set(key, [item]);
    }
  }

  get all(): Item[] {
    return this.#entries.map(([, item]) => item);
  }

  many(key: unknown): Item[] {
    return this.#groups.get(key) ?? [];
  }

  one(key: unknown): Item | null {
    return this.many(key)[0] ?? null;
  }

  /** For a required reference, which the database keeps from dangling. */
  only(key: unknown): Item {
    const item = this.one(key);
    if (item === null) throw new Error(`No row was loaded for ${String(key)}.`);
    return item;
  }

  map<Other>(change: (item: Item) => Other): Grouped<Other> {
    return new Grouped(this.#entries.map(([key, item]) => [key, change(item)]));
  }

  /** Changes all items in one go, so that the change can fetch what they need in one query. */
  async mapAll<Other>(change: (items: Item[]) => Promise<Other[]>): Promise<Grouped<Other>> {
    const others = await change(this.all);
    return new Grouped(others.map((other, index) => [this.#entries[index]?.[0], other]));
  }
}
