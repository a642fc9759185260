/** Hands out `row`, `row2` and so on, each once. */
export class NameSupply {
  private readonly given = new Set<string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly isTaken: (name: string) => boolean = () => false) {}

  next(wanted: string): string {
    for (let count = this.counts.get(wanted) ?? 1; ; count++) {
      const name = count > 1 ? `${wanted}${count}` : wanted;
      if (this.given.has(name) || this.isTaken(name)) continue;
      this.given.add(name);
      this.counts.set(wanted, count);
      return name;
    }
  }
}
