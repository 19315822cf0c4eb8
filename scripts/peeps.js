// A Vite plugin that turns the parts of Open Peeps that the game uses into bare outlines, at half of their SVG's weight.
import { createAvatar } from '@dicebear/core';
import * as openPeeps from '@dicebear/open-peeps';
import svgpath from 'svgpath';
import { CANDIDATES, EXPRESSIONS, LAYERS, PEOPLE } from '../src/stage/art/looks.ts';

/** Colours that no part has of its own, to find where a person's go. */
const OWN_COLORS = { '#000001': 'skin', '#000002': 'hair', '#000003': 'clothing' };

/** @typedef {[fill: string, outline: string, rule?: string]} Shape */

/**
 * The shapes of a face that has only this part, or without one, of the body.
 * @param {string} [layer] @param {string} [name] @returns {Shape[]}
 */
function shapesOf(layer, name) {
  const svg = createAvatar(openPeeps, {
    skinColor: ['000001'],
    headContrastColor: ['000002'],
    clothingColor: ['000003'],
    maskProbability: 0,
    accessoriesProbability: 100,
    facialHairProbability: 100,
    ...Object.fromEntries(LAYERS.map((each) => [each, each === layer ? [name] : []])),
  }).toString();
  /** @type {Record<string, string>[]} */
  const groups = [{}];
  return [...svg.matchAll(/<(\/?g|path)\b([^>]*)>/g)].flatMap(([, tag, text]) => {
    const own = Object.fromEntries([...text.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [key, value]));
    const attributes = { ...groups.at(-1), ...own };
    if (tag === 'g') groups.push(attributes);
    if (tag === '/g') groups.pop();
    // Every part is moved into place, and the body is not.
    const { d, fill, transform, 'fill-rule': rule } = attributes;
    if (tag !== 'path' || !fill || (transform === undefined) !== (layer === undefined)) return [];
    // A unit is about a pixel on the largest card. Only eyes and mouths are fine enough to need tenths.
    const outline = svgpath(d)
      .transform(transform ?? '')
      .rel()
      .round(layer === 'face' ? 1 : 0)
      .toString();
    const color = Reflect.get(OWN_COLORS, fill) ?? fill;
    return [/** @type {Shape} */ (rule === 'evenodd' ? [color, outline] : [color, outline, 'nonzero'])];
  });
}

function partsUsed() {
  const parts = LAYERS.flatMap((layer) =>
    [
      ...(Reflect.get(CANDIDATES, layer) ?? []),
      ...Object.values(PEOPLE).flatMap((look) => Reflect.get(look, layer) ?? []),
      ...(layer === 'face' ? Object.values(EXPRESSIONS) : []),
    ].map((name) => [name, shapesOf(layer, name)]),
  );
  const missing = parts.find(([, shapes]) => shapes.length === 0);
  if (missing) throw new Error(`Open Peeps has no part called ${missing[0]}.`);
  return { body: shapesOf(), ...Object.fromEntries(parts) };
}

/** @type {import('vite').Plugin} */
export const peeps = {
  name: 'peeps',
  resolveId: (id) => (id === 'virtual:peeps' ? `\0${id}` : null),
  load: (id) => (id === '\0virtual:peeps' ? `export default ${JSON.stringify(partsUsed())};` : null),
};
