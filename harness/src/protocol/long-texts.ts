/** Shorter texts cost less than their marks would. */
export const shortestLongText = 400;

const marks = / #(\d+)/g;

/**
 * The tokens of one script's long values. They are nearly all of its bytes, and many lines share each. In memory a line
 * has a mark, ` #N`, in their place, so that they are copied only into a file and compared only as bytes.
 */
export class LongTexts {
  private readonly texts: Buffer[] = [];
  private readonly numbers = new Map<Buffer, number>();

  /** `text` begins with a space, as the mark does. */
  mark(text: Buffer): string {
    if (!this.numbers.has(text)) this.numbers.set(text, this.texts.push(text) - 1);
    return ` #${this.numbers.get(text)}`;
  }

  /** The text between the marks, and what they stand for, in turn. */
  pieces(marked: string): (string | Buffer)[] {
    return marked.split(marks).map((part, at) => (at % 2 === 0 ? part : (this.texts[Number(part)] ?? "")));
  }

  spelt(marked: string): string {
    return marked.replace(marks, (_, number: string) => this.texts[Number(number)]?.toString("latin1") ?? "");
  }

  lengthOf(marked: string): number {
    return marked.includes("#") ? this.pieces(marked).reduce((sum, { length }) => sum + length, 0) : marked.length;
  }

  /** Whether the bytes are exactly the marked text, spelt out. */
  spells(marked: string, bytes: Buffer): boolean {
    let end = 0;
    const isNext = (piece: string | Buffer): boolean => {
      const part = bytes.subarray(end, (end += piece.length));
      return typeof piece === "string" ? part.toString("latin1") === piece : part.equals(piece);
    };
    return this.pieces(marked).every(isNext) && end === bytes.length;
  }
}
