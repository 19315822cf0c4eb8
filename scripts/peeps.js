// A Vite plugin that turns the parts of Open Peeps that the game uses into bare outlines, at half of their SVG's weight.
import { createAvatar } from '@dicebear/core';
import * as openPeeps from '@dicebear/open-peeps';
import svgpath from 'svgpath';
import { CANDIDATES, EXPRESSIONS, LAYERS, PEOPLE } from '../src/stage/art/looks.ts';

/** Colours that no part has of its own, to find where a person's go. */
const OWN_COLORS = { '#000001': 'skin', '#000002': 'hair', '#000003': 'clothing' };

/** @typedef {[fill: string, outline: string, rule?: string]} Shape */

/**
 * The plainest segment that stays within `slack` of a cubic curve from (x, y): a line, a quadratic curve, or itself.
 * @param {number[]} curve @param {number} x @param {number} y @param {number} slack
 */
function simplified([x1, y1, x2, y2, endX, endY], x, y, slack) {
  /** @param {number} pointX @param {number} pointY */
  const offLine = (pointX, pointY) =>
    Math.abs((pointX - x) * (endY - y) - (pointY - y) * (endX - x)) / Math.hypot(endX - x, endY - y);
  if (0.75 * Math.max(offLine(x1, y1), offLine(x2, y2)) < slack) return ['L', endX, endY];
  const error = (Math.sqrt(3) / 36) * Math.hypot(endX - 3 * x2 + 3 * x1 - x, endY - 3 * y2 + 3 * y1 - y);
  if (error >= slack) return ['C', x1, y1, x2, y2, endX, endY];
  return ['Q', (3 * (x1 + x2) - x - endX) / 4, (3 * (y1 + y2) - y - endY) / 4, endX, endY];
}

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
      .abs()
      .unshort()
      .iterate(([kind, ...curve], _, x, y) =>
        kind === 'C' ? [simplified(curve.map(Number), x, y, layer === 'face' ? 0.2 : 0.7)] : undefined,
      )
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
