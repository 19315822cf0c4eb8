/** Inked shapes on a canvas, in CSS pixels. Phaser's own Graphics has no smooth edges under WebGL, and these do. */
import { type Box, boxAround, type Point, type Size } from '../layout/geometry.ts';
import { COLORS } from '../tokens.ts';
import { drawFace, FACE_SIZE } from './faces.ts';
import type { Look } from './looks.ts';

export interface Ink {
  fill?: string;
  stroke?: string;
  line?: number;
  dashed?: boolean;
}

const SHADOW = 'rgba(20, 22, 26, 0.18)';

export class Pen {
  private readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  /** All that there is to draw on. */
  readonly whole: Box;

  constructor(context: CanvasRenderingContext2D, { width, height }: Size) {
    this.context = context;
    this.width = width;
    this.height = height;
    this.whole = { x: 0, y: 0, width, height };
  }

  private ink(path: Path2D, { fill, stroke, line = 2, dashed }: Ink): void {
    const { context } = this;
    if (fill) {
      context.fillStyle = fill;
      context.fill(path);
    }
    if (!stroke) return;
    Object.assign(context, { strokeStyle: stroke, lineWidth: line, lineJoin: 'round', lineCap: 'round' });
    context.setLineDash(dashed ? [line * 1.6, line * 2] : []);
    context.stroke(path);
  }

  /** Fills and outlines the box. `inside` paints between the two, clipped to it. */
  box({ x, y, width, height }: Box, radius: number, ink: Ink, inside?: () => void): void {
    const path = new Path2D();
    path.roundRect(x, y, width, height, radius);
    this.ink(path, { fill: ink.fill });
    if (inside) {
      this.context.save();
      this.context.clip(path);
      inside();
      this.context.restore();
    }
    this.ink(path, { ...ink, fill: undefined });
  }

  /** The whole drawing as a raised card. */
  card(radius: number, inside?: () => void): void {
    this.box({ ...this.whole, y: 5 }, radius, { fill: SHADOW });
    this.box(this.whole, radius, { fill: COLORS.card, stroke: COLORS.ink }, inside);
  }

  disc(x: number, y: number, radius: number, ink: Ink): void {
    this.box(boxAround(x, y, 2 * radius), radius, ink);
  }

  /** An outline in SVG path notation. */
  path(outline: string, ink: Ink): void {
    this.ink(new Path2D(outline), ink);
  }

  star(x: number, y: number, radius: number, ink: Ink): void {
    const corners = Array.from({ length: 10 }, (_, corner) => {
      const [reach, angle] = [corner % 2 ? radius * 0.5 : radius, (corner * Math.PI) / 5];
      return `${x + reach * Math.sin(angle)} ${y - reach * Math.cos(angle)}`;
    });
    this.path(`M${corners.join('L')}Z`, ink);
  }

  /** Words for a picture that stands outside the stage. On the stage they are labels, which turn back in a mirrored scene. */
  words(text: string, { x, y }: Point, font: string, fit: number): void {
    Object.assign(this.context, { font, fillStyle: COLORS.ink, textAlign: 'center', textBaseline: 'middle' });
    this.context.fillText(text, x, y, fit);
  }

  /** Runs `paint` in a box that is a grid `across` units wide. */
  within({ x, y, width }: Box, across: number, paint: () => void): void {
    this.context.save();
    this.context.translate(x, y);
    this.context.scale(width / across, width / across);
    paint();
    this.context.restore();
  }

  /** Runs `paint` on a grid that is `across` units wide, stretched to the drawing's width. */
  onGrid(across: number, paint: () => void): void {
    this.within(this.whole, across, paint);
  }

  /** The whole drawing as a face in a round frame. */
  roundPortrait(look: Look, ink: Ink, mirrored = false): void {
    const { width, height } = this;
    this.box(this.whole, width / 2, ink, () => this.face(look, width / 2, height * 1.04, width, mirrored));
  }

  /** Head and shoulders, `size` wide and tall, standing on `bottom`. */
  face(look: Look, x: number, bottom: number, size: number, mirrored = false): void {
    const { context } = this;
    const scale = size / FACE_SIZE;
    context.save();
    context.translate(x, bottom);
    context.scale(mirrored ? -scale : scale, scale);
    context.translate(-0.52 * FACE_SIZE, -FACE_SIZE);
    context.beginPath();
    context.rect(0, 0, FACE_SIZE, FACE_SIZE);
    context.clip();
    drawFace(context, look);
    context.restore();
  }
}

/** Safari 15 has no `roundRect`, with which the stage draws every card. This stands in for its one-radius form. */
export function supplyRoundRect(): void {
  Path2D.prototype.roundRect ??= function (this: Path2D, x, y, width, height, wanted = 0): void {
    const radius = Math.max(0, Math.min(Number(wanted), width / 2, height / 2));
    const [right, bottom] = [x + width, y + height];
    this.moveTo(x + radius, y);
    this.arcTo(right, y, right, bottom, radius);
    this.arcTo(right, bottom, x, bottom, radius);
    this.arcTo(x, bottom, x, y, radius);
    this.arcTo(x, y, right, y, radius);
    this.closePath();
  };
}
