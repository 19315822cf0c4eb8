/** Cuts a text into the stretches that could each be one link. */

export interface Word {
  text: string;
  index: number;
}

const UNTIL_SPACE_OR_MARKUP = /[^\s<>"`|]+/g;
/** With the character before it. After `=`, an address is a field's value, and belongs to the link around it. */
const ANOTHER_ADDRESS = /[^=]https?:\/\//g;

export function* wordsIn(text: string): Generator<Word> {
  for (const { 0: run, index } of text.matchAll(UNTIL_SPACE_OR_MARKUP)) {
    let start = 0;
    for (const address of run.includes('://') ? run.matchAll(ANOTHER_ADDRESS) : []) {
      const end = address.index + 1;
      yield { text: run.slice(start, end), index: index + start };
      start = end;
    }
    yield { text: run.slice(start), index: index + start };
  }
}
