import { LINE_BREAK } from './tokens.ts';

/** Goes through the lines that are not blank. */
export class Lines {
  /** The line in hand, without white space at its end, and its number. */
  text = '';
  number = 0;
  private readonly source: string;
  private readonly breaks = new RegExp(LINE_BREAK, 'g');
  private start = 0;

  constructor(source: string) {
    this.source = source;
  }

  /** Tells whether there is another. */
  next(): boolean {
    const { source, breaks } = this;
    while (this.start < source.length) {
      const end = breaks.test(source) ? breaks.lastIndex : source.length;
      // Alone among line breaks, U+0085 is not white space to `trimEnd`.
      const last = source[end - 1] === '\u0085' || source[end - 1] === '\n' ? end - 1 : end;
      this.text = source.slice(this.start, last).trimEnd();
      this.start = end;
      this.number++;
      if (this.text !== '') return true;
    }
    return false;
  }
}
