export interface Range {
  readonly start: number;
  readonly end: number;
}

/** An array, an object or a call's arguments. The range is of what stands between the brackets. */
export interface List extends Range {
  readonly items: readonly Range[];
}

const COMMENTS = String.raw`(?:\s*(?:\/\*[^]*?\*\/|\/\/.*))*`;
const TRAILING_COMMA = new RegExp(String.raw`^[\s)]*${COMMENTS}\s*,`);
const REST_OF_LINE = /^(?:[ \t]*\/\*.*?\*\/)*[ \t]*(?:(?:\/\/|#).*)?(?=\r?\n)/;

/** A file's text, and edits to it that leave every other character as it is. */
export class EditedText {
  readonly lineEnd: string;
  private readonly edits: (Range & { readonly text: string })[] = [];

  constructor(readonly source: string) {
    this.lineEnd = source.includes("\r\n") ? "\r\n" : "\n";
  }

  slice({ start, end }: Range): string {
    return this.source.slice(start, end);
  }

  replace({ start, end }: Range, text: string): void {
    this.edits.push({ start, end, text: text.replace(/\r?\n/g, this.lineEnd) });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  /** Adds a line after the one that holds `offset`, if only comments follow there. */
  insertLineAfter(offset: number, line: string): void {
    const rest = REST_OF_LINE.exec(this.source.slice(offset))?.[0];
    if (rest !== undefined) this.insert(offset + rest.length, `\n${line}`);
    else this.insert(offset, offset < this.source.trimEnd().length ? `\n${line}\n` : `\n${line}`);
  }

  /** The indentation of `item`, if it starts a line. */
  private indentOf({ start }: Range): string | undefined {
    const before = this.source.slice(this.source.lastIndexOf("\n", start - 1) + 1, start);
    return /^[ \t]*$/.test(before) ? before : undefined;
  }

  addFirst(list: List, item: string): void {
    const [first] = list.items;
    if (!first) return this.addLast(list, item);
    const indent = this.indentOf(first);
    if (indent !== undefined) return this.insertLineAfter(list.start, `${indent}${item},`);
    this.insert(list.start + /^\s*/.exec(this.slice(list))![0].length, `${item}, `);
  }

  addLast(list: List, item: string): void {
    const last = list.items.at(-1);
    if (!last) {
      const inside = this.slice(list);
      const closing = /\n([ \t]*)$/.exec(inside);
      const unit = /^[ \t]+(?=[^\s*])/m.exec(this.source)?.[0] ?? "  ";
      if (closing)
        this.insert(list.start + inside.trimEnd().length, `\n${closing[1]}${unit}${item}`);
      else this.insert(list.start, !inside && this.source[list.end] === "}" ? ` ${item} ` : item);
      return;
    }
    const after = this.slice({ start: last.end, end: list.end });
    const comma = TRAILING_COMMA.exec(after)?.[0];
    // An item's range leaves out the parentheses around it.
    const end = last.end + (comma ?? /^(?:\s*\))*/.exec(after)![0]).length;
    const indent = this.indentOf(last);
    if (indent === undefined || !after.includes("\n")) {
      this.insert(end, comma ? ` ${item},` : `, ${item}`);
      return;
    }
    if (!comma) this.insert(end, ",");
    this.insertLineAfter(end, `${indent}${item}${comma ? "," : ""}`);
  }

  toString(): string {
    let [text, offset] = ["", 0];
    for (const edit of this.edits.toSorted((a, b) => a.start - b.start)) {
      text += this.source.slice(offset, edit.start) + edit.text;
      offset = edit.end;
    }
    return text + this.source.slice(offset);
  }
}
