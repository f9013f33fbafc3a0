/** Every line break that JavaScript knows. */
export const LINE_BREAK: RegExp = /\r\n?|[\n\u2028\u2029]/g;

export function countLineBreaks(text: string): number {
  return text.match(LINE_BREAK)?.length ?? 0;
}

/** The first index in `[0, length]` from which `isPast` holds. */
export function bisect(length: number, isPast: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The item before `index`. To the engine `list[-1]` is a property's name, which is slow to look up. */
export function before<Item>(list: readonly Item[], index: number): Item | undefined {
  return index > 0 ? list[index - 1] : undefined;
}

/** Turns offsets into lines and columns, both counted from 0. */
export class Lines {
  readonly starts: number[] = [0];
  private recent = 0;

  constructor(text: string) {
    const lineBreak = new RegExp(LINE_BREAK);
    while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex);
  }

  at(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset);
    return { line, column: offset - this.starts[line]! };
  }

  lineAt(offset: number): number {
    // Offsets tend to come in runs on one line, and then go on to the next.
    if (!this.holds(this.recent, offset) && !this.holds(++this.recent, offset))
      this.recent = this.search(offset);
    return this.recent;
  }

  private holds(line: number, offset: number): boolean {
    const { starts } = this;
    if (line >= starts.length || offset < starts[line]!) return false;
    return line + 1 === starts.length || offset < starts[line + 1]!;
  }

  private search(offset: number): number {
    const { starts } = this;
    return bisect(starts.length, (index) => starts[index]! > offset) - 1;
  }
}
