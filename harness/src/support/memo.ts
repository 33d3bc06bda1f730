/** Computes each key's value once. A promise is shared by all who ask while it is pending. */
export class Memo<K, V> {
  private readonly values = new Map<K, V>();

  get(key: K, compute: () => V): V {
    if (!this.values.has(key)) this.values.set(key, compute());
    return this.values.get(key) as V;
  }
}
