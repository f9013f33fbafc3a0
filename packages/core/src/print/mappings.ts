const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const DIGITS = Uint8Array.from(ALPHABET, (digit) => digit.charCodeAt(0));
const [COMMA, SEMICOLON, ZERO] = [44, 59, 65];
const LONGEST_SEGMENT = 24;

/**
 * Writes the `mappings` of a map with one source, as they come. The libraries want an array for each
 * segment first, and collecting those as garbage cost more than compiling the file.
 */
export class Mappings {
  private bytes = new Uint8Array(1 << 12);
  private length = 0;
  private isLineStart = true;
  private column = 0;
  private sourceLine = 0;
  private sourceColumn = 0;

  add(column: number, sourceLine: number, sourceColumn: number): void {
    this.reserve();
    if (!this.isLineStart) this.bytes[this.length++] = COMMA;
    this.writeNumber(column - this.column);
    this.bytes[this.length++] = ZERO;
    this.writeNumber(sourceLine - this.sourceLine);
    this.writeNumber(sourceColumn - this.sourceColumn);
    this.isLineStart = false;
    this.column = column;
    this.sourceLine = sourceLine;
    this.sourceColumn = sourceColumn;
  }

  /** Adds one that is `distance` past the last, in both the output and the source. */
  step(distance: number): void {
    const { bytes, length } = this;
    if (distance > 15 || length + LONGEST_SEGMENT > bytes.length)
      return this.add(this.column + distance, this.sourceLine, this.sourceColumn + distance);
    bytes[length] = COMMA;
    bytes[length + 1] = bytes[length + 4] = DIGITS[distance << 1]!;
    bytes[length + 2] = bytes[length + 3] = ZERO;
    this.length = length + 5;
    this.column += distance;
    this.sourceColumn += distance;
  }

  endLine(): void {
    this.reserve();
    this.bytes[this.length++] = SEMICOLON;
    this.isLineStart = true;
    this.column = 0;
  }

  toString(): string {
    // It is missing under jsdom.
    if (typeof TextDecoder === "function")
      return new TextDecoder().decode(this.bytes.subarray(0, this.length));
    let text = "";
    // In pieces, because a call takes only so many arguments.
    for (let start = 0; start < this.length; start += 8192) {
      const piece = this.bytes.subarray(start, Math.min(start + 8192, this.length));
      text += String.fromCharCode.apply(null, piece as unknown as number[]);
    }
    return text;
  }

  /** Base-64 VLQ: the sign in the lowest bit, then five bits a digit, with 32 for "more follows". */
  private writeNumber(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    do {
      const digit = rest & 31;
      rest >>>= 5;
      this.bytes[this.length++] = DIGITS[rest > 0 ? digit | 32 : digit]!;
    } while (rest > 0);
  }

  private reserve(): void {
    if (this.length + LONGEST_SEGMENT <= this.bytes.length) return;
    const larger = new Uint8Array(this.bytes.length * 2);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
