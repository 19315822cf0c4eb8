import { languageAt } from '../scripts/languages.js';

const entriesOf = (group, start) =>
  Object.entries(group).flatMap(([name, value]) =>
    typeof value === 'string' ? [[start + name, value]] : entriesOf(value, `${start}${name}.`),
  );

/** A language's sentences, by keys such as `round.status.asksLeft_one`, whose first part is the file. */
export const sentencesOf = (tag) =>
  new Map(entriesOf(languageAt(tag).translation, '').filter(([, text]) => text !== ''));

export const stemOf = (key) => key.replace(/_.*/, '');
