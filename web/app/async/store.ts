/** An immutable value with listeners. `subscribe` follows Svelte's store contract, so views read it with `$`. */
export class Store<Value extends object> {
  #value: Value;
  readonly #listeners = new Set<() => void>();

  constructor(value: Value) {
    this.#value = value;
  }

  get value(): Value {
    return this.#value;
  }

  update(changes: Partial<Value>): void {
    this.#value = { ...this.#value, ...changes };
    for (const notify of this.#listeners) notify();
  }

  subscribe(listener: (value: Value) => void): () => void {
    const notify = (): void => listener(this.#value);
    this.#listeners.add(notify);
    notify();
    return () => this.#listeners.delete(notify);
  }
}
