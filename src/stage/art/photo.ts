/** A team's photograph. It needs no stage, so that a page can show many, and save one as a picture. */
import type { Employee } from '../content.ts';
import { type Box, boxAround, boxOn } from '../layout/geometry.ts';
import { COLORS, FONTS } from '../tokens.ts';
import { candidateFace } from './casting.ts';
import { fetchFaces } from './faces.ts';
import { EDGE, paintAwning, paintMark, paintShapes } from './fittings.ts';
import { moodOfEmployee } from './looks.ts';
import { Pen, supplyRoundRect } from './pen.ts';
import type { Prop, TradeArt } from './prop.ts';

export interface Photo extends Pick<TradeArt, 'front' | 'trim'> {
  opened: boolean;
  team: (Employee & { name: string; prop: Prop })[];
}

/** The grid that a photograph is drawn on. */
const [WIDTH, HEIGHT] = [640, 256];

function paintPhoto(pen: Pen, { front, trim, opened, team }: Photo): void {
  const whole = { x: 0, y: 0, width: WIDTH, height: HEIGHT };
  const column = Math.min((WIDTH - 12) / team.length, 230);
  const [size, counter] = [Math.min(column * 1.16, 196), HEIGHT - 44];
  const middleOf = (place: number): number => WIDTH / 2 + column * (place - (team.length - 1) / 2);
  pen.box(whole, 0, { fill: opened ? front : '#c5c9cc' }, () => {
    paintAwning(pen, { ...whole, y: -2, height: 34 }, opened ? trim : COLORS.grey);
    for (const [place, { cast, candidate, isGood }] of team.entries()) {
      if (candidate !== null)
        pen.face(candidateFace(cast, candidate, moodOfEmployee(isGood, opened)), middleOf(place), counter, size);
      else
        pen.box(boxOn(middleOf(place), counter + 30, size * 0.55, size * 0.8), 28, {
          stroke: COLORS.muted,
          line: 3,
          dashed: true,
        });
    }
    pen.box({ ...whole, x: -2, y: counter, width: WIDTH + 4 }, 0, { ...EDGE, fill: COLORS.desk });
    for (const [place, { name, isGood, prop }] of team.entries()) {
      const plate = boxAround(middleOf(place), counter + 21, Math.min(column - 6, 170), 36);
      const propSize = Math.min(column * 0.42, 76);
      if (isGood)
        paintShapes(pen, prop.shapes, boxOn(middleOf(place) + column * 0.29, counter + 2, propSize, propSize));
      pen.box(plate, 9, { ...EDGE, fill: isGood ? COLORS.cream : COLORS.blush });
      paintMark(pen, boxAround(plate.x + 17, counter + 21, 23), isGood);
      pen.words(name, { x: middleOf(place) + 13, y: counter + 22 }, `800 25px ${FONTS.body}`, plate.width - 36);
    }
  });
}

async function penOn(canvas: HTMLCanvasElement, width: number, height: number): Promise<Pen> {
  supplyRoundRect();
  const fonts = [`700 16px ${FONTS.heading}`, `800 16px ${FONTS.body}`].map((font) => document.fonts.load(font));
  await Promise.all([fetchFaces(), Promise.allSettled(fonts)]);
  const context = Object.assign(canvas, { width, height }).getContext('2d');
  if (!context) throw new Error('This browser gave the photograph no canvas.');
  return new Pen(context, { width, height });
}

/** `width` is in the canvas's own pixels. */
export async function drawPhoto(canvas: HTMLCanvasElement, photo: Photo, width: number): Promise<void> {
  const pen = await penOn(canvas, width, (width * HEIGHT) / WIDTH);
  pen.onGrid(WIDTH, () => paintPhoto(pen, photo));
}

/** What is passed on: a team under its headline, and Sol's below it. */
export interface Postcard {
  title: string;
  own: Photo;
  solversTitle: string;
  solvers: Photo;
  footer: string;
}

export async function postcardOf({ title, own, solversTitle, solvers, footer }: Postcard): Promise<Blob | null> {
  const canvas = document.createElement('canvas');
  const pen = await penOn(canvas, 1080, 1080);
  const say = (text: string, y: number, font: string): void => pen.words(text, { x: 540, y }, font, 980);
  function frame(photo: Photo, y: number, width: number): void {
    const box: Box = { x: 540 - width / 2, y, width, height: (width * HEIGHT) / WIDTH };
    pen.within(box, WIDTH, () => paintPhoto(pen, photo));
    pen.box(box, 4, { ...EDGE, line: 5 });
  }
  pen.box(pen.whole, 0, { fill: COLORS.paper });
  say(title, 90, `700 68px ${FONTS.heading}`);
  frame(own, 160, 980);
  say(solversTitle, 625, `700 44px ${FONTS.heading}`);
  frame(solvers, 670, 700);
  say(footer, 1015, `800 38px ${FONTS.body}`);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
