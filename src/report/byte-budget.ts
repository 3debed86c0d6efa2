/** The bytes that are still free in a job's summary or a comment. All that is written passes through here. */
export class ByteBudget {
  #bytes: number;

  constructor(bytes: number) {
    this.#bytes = bytes;
  }

  take(text: string): string {
    this.#bytes -= Buffer.byteLength(text);
    return text;
  }

  /** As many of the items as fit in `share` of what is free, and a count of the rest. */
  takeSome<T>(items: T[], share: number, what: string, write: (item: T) => string): string {
    let allowance = this.#bytes * share;
    let text = '';
    for (const [index, item] of items.entries()) {
      const piece = write(item);
      allowance -= Buffer.byteLength(piece);
      if (allowance < 0) {
        text += `\n**${items.length - index} more ${what} are left out**, to fit GitHub's limit.\n`;
        break;
      }
      text += piece;
    }
    return this.take(text);
  }
}
