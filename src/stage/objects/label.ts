/** Words on the stage, alone or in a pill. */

import type { Ink } from '../art/pen.ts';
import type { AnswerLabel } from '../content.ts';
import { type Box, boxAround, centreOf, type Point } from '../layout/geometry.ts';
import { inTwoLines } from '../layout/lines.ts';
import { Container, Text } from '../phaser.ts';
import { COLORS, FONTS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import type { StageScene } from './stage-scene.ts';

interface TextStyle {
  size: number;
  /** The words shrink to fit this width. */
  fit: number;
  color?: string;
  heading?: boolean;
  bold?: boolean;
  /** The share of its width that lies left of its place. */
  anchor?: number;
  /** Before they shrink, they may take a second line. */
  wraps?: boolean;
}

const fontOf = ({ heading, bold }: TextStyle): { fontFamily: string; fontStyle: string } => ({
  fontFamily: heading ? FONTS.heading : FONTS.body,
  fontStyle: heading ? '700' : bold ? '800' : '600',
});

let ruler: CanvasRenderingContext2D | null;

export function widthOf(text: string, type: TextStyle): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) throw new Error('This browser gave the stage no canvas.');
  const { fontFamily, fontStyle } = fontOf(type);
  ruler.font = `${fontStyle} 100px ${fontFamily}`;
  return (ruler.measureText(text).width * type.size) / 100;
}

/** Other scripts reach higher and lower than our fonts do. */
const BEYOND_LATIN = /[^\P{L}\p{Script=Latin}]/u;

/** A label's text never changes. To show other words, make another label. */
export class Label extends Text {
  constructor(scene: StageScene, at: Point, text: string, type: TextStyle) {
    const { size, fit, color = COLORS.ink, anchor = 0.5, wraps } = type;
    const { ratio, isMirrored } = scene.setup;
    const lines = wraps && widthOf(text, type) > fit ? inTwoLines(text, (line) => widthOf(line, type)) : [text];
    const widest = Math.max(...lines.map((line) => widthOf(line, type)));
    // Half-pixel steps let the browser reuse the fonts that it has prepared.
    const fontSize = Math.max(5, Math.floor(2 * size * Math.min(1, fit / widest)) / 2);
    const { x, y } = scene.snap(at);
    super(scene, x, y, isMirrored ? '' : lines, {
      ...fontOf(type),
      fontSize,
      color,
      align: 'center',
      resolution: ratio,
      // These put the middle of a capital on the label's place, and spare Phaser measuring the font.
      metrics: { ascent: fontSize, descent: fontSize * 0.3, fontSize: Math.ceil(fontSize * 1.3) },
      padding: { y: BEYOND_LATIN.test(text) ? Math.ceil(fontSize * 0.3) : 0 },
    });
    if (isMirrored) {
      // Phaser writes from the left edge, whatever direction the canvas takes from the page, and its own
      // right-to-left mode adds an element to the page for each text. So each line carries its direction.
      this.canvas.dir = 'ltr';
      this.setFlipX(true).setText(lines.map((line) => `\u202b${line}\u202c`));
      // It then flips about its origin. Phaser's other way forgets the resolution.
      this.frame.customPivot = true;
    }
    const origin = scene.snap({ x: this.width * (isMirrored ? 1 - anchor : anchor), y: this.height / 2 });
    this.setDisplayOrigin(origin.x, origin.y);
  }
}

let hasWritten = false;

/** A font's first use is slow. This gets that over with, a font at a time, before a card needs them all at once. */
export function* warmUpFonts(scene: StageScene): Generator<undefined> {
  for (const font of hasWritten ? [] : [{}, { bold: true }, { heading: true }]) {
    yield;
    new Label(scene, { x: 0, y: 0 }, '0', { size: 16, fit: 16, ...font }).destroy();
  }
  hasWritten = true;
}

export class Pill extends Container {
  /** Without a radius, its ends are round. */
  constructor(scene: StageScene, box: Box, text: string, ink: Ink & { color: string; radius?: number }) {
    const { x, y } = scene.snap(centreOf(box));
    const { width, height } = box;
    const type = { size: height * 0.68, fit: width - height * 0.36, color: ink.color, bold: true };
    super(scene, x, y, [
      new Drawing(scene, boxAround(0, 0, width, height), (pen) => pen.box(pen.whole, ink.radius ?? height / 2, ink)),
      new Label(scene, { x: 0, y: 0 }, text, type),
    ]);
  }
}

/** One of the expert's answers, which takes another colour once it is known to be right or wrong. */
export function answerPill(scene: StageScene, box: Box, { candidate, text, isRight }: Omit<AnswerLabel, 'mark'>): Pill {
  const { violet, green, rust, card } = scene.colors;
  const fill = isRight === undefined ? violet : isRight ? green : rust;
  return new Pill(scene, box, text, { fill, color: card }).setName('answer').setData({ candidate });
}

/** Says who wins. */
export const bannerPill = (scene: StageScene, box: Box, text: string): Pill =>
  new Pill(scene, box, text, { fill: COLORS.ink, stroke: COLORS.gold, line: 1.5, color: COLORS.gold }).setName(
    'banner',
  );
