/** Finding a sentence on a page by its key, whatever language the page speaks. */
import { sentencesOf, stemOf } from '../catalogues.ts';

const known = {};

function formsOf(tag, key) {
  known[tag] ??= [...sentencesOf(tag)];
  const forms = known[tag].filter(([each]) => stemOf(each) === key).map(([, sentence]) => sentence);
  if (forms.length === 0 && tag === 'en') throw new Error(`No sentence has the key ${key}`);
  return forms.length > 0 ? forms : formsOf('en', key);
}

const patternOf = (sentence, blanks) =>
  sentence
    .replace(/<(roomy|cramped)>.*?<\/\1>/g, '{{any}}')
    .replace(/<\/?\w+>/g, '')
    .replace(/[.*+?^$()|[\]\\]/g, '\\$&')
    .replace(/\s+/g, '\\s*')
    .replace(/\{\{(\w+)\}\}/g, (_, name) => blanks[name] ?? '.*');

/** Any form of any of the keys. A blank that is not given may hold anything. */
export async function phrase(page, keys, blanks = {}) {
  // The page shows nothing until it has its words.
  const tag = await page.locator('html:has(main)').getAttribute('lang');
  const forms = [keys].flat().flatMap((key) => formsOf(tag, key));
  return `(?:${forms.map((form) => patternOf(form, blanks)).join('|')})`;
}
