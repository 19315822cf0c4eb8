/** Inked shapes and words on a piece's canvas, in CSS pixels. They look the same under WebGL and Canvas. */
import { type Face, imageOf } from './faces.ts';
import type { Box } from './geometry.ts';
import { COLORS, FONTS } from './tokens.ts';

interface Ink {
  fill?: string;
  stroke?: string;
  line?: number;
  dashed?: boolean;
}

interface Type {
  size: number;
  color?: string;
  heading?: boolean;
  weight?: number;
  align?: CanvasTextAlign;
  /** The text shrinks to fit this width. */
  fit?: number;
}

const SHADOW = 'rgba(34, 37, 43, 0.16)';

export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;

  constructor(context: CanvasRenderingContext2D, width: number, height: number) {
    this.context = context;
    this.width = width;
    this.height = height;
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

  private static rounded({ x, y, width, height }: Box, radius: number): Path2D {
    const path = new Path2D();
    path.roundRect(x, y, width, height, radius);
    return path;
  }

  /** Fills and outlines the box. `inside` paints between the two, clipped to it. */
  box(box: Box, radius: number, ink: Ink, inside?: () => void): void {
    const path = Pen.rounded(box, radius);
    this.ink(path, { fill: ink.fill });
    if (inside) {
      this.context.save();
      this.context.clip(path);
      inside();
      this.context.restore();
    }
    this.ink(path, { ...ink, fill: undefined });
  }

  /** The whole piece as one box. */
  fillPiece(radius: number, ink: Ink, inside?: () => void): void {
    this.box({ x: 0, y: 0, width: this.width, height: this.height }, radius, ink, inside);
  }

  /** The whole piece as a raised card. */
  card(radius: number, fill: string, inside?: () => void): void {
    this.box({ x: 0, y: 5, width: this.width, height: this.height }, radius, { fill: SHADOW });
    this.fillPiece(radius, { fill, stroke: COLORS.ink }, inside);
  }

  disc(x: number, y: number, radius: number, ink: Ink): void {
    this.box({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, radius, ink);
  }

  /** An outline in SVG path notation. */
  path(outline: string, ink: Ink): void {
    this.ink(new Path2D(outline), ink);
  }

  star(x: number, y: number, radius: number, ink: Ink): void {
    const corners = Array.from({ length: 10 }, (_, corner) => {
      const [reach, angle] = [corner % 2 ? radius * 0.46 : radius, (corner * Math.PI) / 5];
      return `${x + reach * Math.sin(angle)} ${y - reach * Math.cos(angle)}`;
    });
    this.path(`M${corners.join('L')}Z`, ink);
  }

  /** The width that `text` would take. It leaves the font set. */
  measure(text: string, type: Type): number {
    const { size, heading, weight = heading ? 700 : 600, fit = Number.POSITIVE_INFINITY } = type;
    const widthAt = (pixels: number): number => {
      this.context.font = `${weight} ${pixels}px ${heading ? FONTS.heading : FONTS.body}`;
      return this.context.measureText(text).width;
    };
    const width = widthAt(size);
    return width > fit ? widthAt((size * fit) / width) : width;
  }

  /** Centred on `y`. */
  text(text: string, x: number, y: number, type: Type): void {
    this.measure(text, type);
    Object.assign(this.context, { fillStyle: type.color ?? COLORS.ink, textAlign: type.align ?? 'center' });
    this.context.fillText(text, x, y + this.context.measureText('H').actualBoundingBoxAscent / 2);
  }

  /** Like `text`, but broken in two at the middle space if one line would shrink too far. */
  lines(text: string, x: number, y: number, type: Type & { fit: number }): void {
    const cut = text.indexOf(' ', text.length / 2 - 3);
    if (cut < 0 || this.measure(text, { ...type, fit: undefined }) <= type.fit * 1.08) this.text(text, x, y, type);
    else {
      this.text(text.slice(0, cut), x, y - type.size * 0.58, type);
      this.text(text.slice(cut + 1), x, y + type.size * 0.58, type);
    }
  }

  /** Head and shoulders, `size` wide and tall, standing on `bottom`. */
  face(face: Face, x: number, bottom: number, size: number, mirrored = false): void {
    const image = imageOf(face);
    if (!image.complete || image.naturalWidth === 0) return;
    this.context.save();
    this.context.translate(x, bottom);
    this.context.scale(mirrored ? -1 : 1, 1);
    this.context.drawImage(image, -size * 0.52, -size, size, size);
    this.context.restore();
  }
}
