/** A trend at a glance: a ramp over the queue, which climbs towards the better candidates. */
import type { TrendContent } from '../content.ts';
import type { Box } from '../layout/geometry.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { Label } from './label.ts';
import type { StageScene } from './stage-scene.ts';

export class TrendRamp extends Container {
  constructor(scene: StageScene, box: Box, { way, text }: TrendContent) {
    const { x, y, width, height } = box;
    const isRising = way === 'rising';
    const [low, high, foot] = [isRising ? 0 : width, isRising ? width : 0, height - 2];
    // The ramp stays low for most of its length, which leaves room for the words above it.
    const outline = `M${low} ${foot}V${foot - 2}Q${low + (high - low) * 0.85} ${foot - 3} ${high} 0V${foot}Z`;
    const type = {
      size: height * 0.54,
      fit: width * 0.76,
      color: scene.colors.ink,
      bold: true,
      anchor: isRising ? 0 : 1,
    };
    super(scene, 0, 0, [
      new Drawing(scene, box, (pen) => pen.path(outline, { fill: COLORS.gold, stroke: scene.colors.bronze, line: 1 })),
      new Label(scene, { x: x + low, y: y + height * 0.3 }, text, type),
    ]);
    this.setName('trend');
  }
}
