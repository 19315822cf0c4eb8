/** The expert after the round, smug or sheepish. */
import { expertFace } from '../art/casting.ts';
import { type ResultContent, RISE_TIME } from '../content.ts';
import { boxAround, boxOn, centreOf } from '../layout/geometry.ts';
import type { ResultLayout } from '../layout/result.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { paintSeated } from './expert.ts';
import { Label } from './label.ts';
import type { StageScene } from './stage-scene.ts';

export class ExpertAside extends Container {
  constructor(scene: StageScene, layout: ResultLayout, { look, mood, remark }: NonNullable<ResultContent['expert']>) {
    const { x, y } = scene.snap(centreOf(layout.expert));
    super(scene, x, y);
    const { unit, wide } = layout;
    const { width, height } = layout.expert;
    const face = expertFace(look, mood);
    const type = { size: 14 * unit, bold: true };
    if (wide) {
      const size = Math.min(width * 0.85, height - 54 * unit);
      const bubble = boxOn(0, height / 2 - size - 6 * unit, width, 46 * unit);
      this.add([
        new Drawing(scene, boxOn(0, height / 2, size, size), (pen) => paintSeated(pen, pen.whole, face, true)),
        new Drawing(scene, bubble, (pen) =>
          pen.box(pen.whole, 12 * unit, { fill: COLORS.card, stroke: COLORS.ink, line: 1.5 }),
        ),
        new Label(scene, centreOf(bubble), remark, { ...type, color: COLORS.violet, fit: width - 16, wraps: true }),
      ]);
    } else {
      const ink = { fill: COLORS.lilac, stroke: COLORS.violet, line: 1.5 };
      const words = { ...type, color: scene.colors.violet, anchor: 1, fit: width - height - 8 };
      this.add([
        new Drawing(scene, boxAround((width - height) / 2, 0, height), (pen) => pen.roundPortrait(face, ink, true)),
        new Label(scene, { x: width / 2 - height - 8, y: 0 }, remark, words),
      ]);
    }
    scene.popIn(this.setName('expert'), RISE_TIME);
  }
}
