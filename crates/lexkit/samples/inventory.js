// A stock list, in today's JavaScript.
const SKU = /^[A-Z]{3}[-/]\d+$/u;

export class Item {
  static count = 0;
  #sold = 0n;

  constructor({ name, price = 0, weight = 1.5 }) {
    Object.assign(this, { name, price, weight });
    Item.count++;
  }

  get pricePerKilo() {
    return this.price / this.weight;
  }

  async sell(count, ledger) {
    if (count <= 0 || count > 1_000_000) throw new RangeError(`cannot sell ${count} of “${this.name}”`);
    this.#sold += BigInt(count);
    await ledger?.record({ item: this.name, count, note: 'over the counter' });
  }
}

/* Rounds to whole cents. */
export function total(items) {
  const valid = items.filter((item) => SKU.test(item.sku ?? ""));
  let sum = 0;
  for (let index = 0; index < valid.length; index += 1) {
    sum += valid[index].price;
  }
  return Math.round(sum * 10 ** 2) / 100;
}
