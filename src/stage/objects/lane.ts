/** A lane under the true ranks: where one player asked, what they heard, and whom they hired. */

import { type Lane, RISE_TIME, WALK_TIME } from '../content.ts';
import { boxAround, centreOf } from '../layout/geometry.ts';
import type { LaneLayout } from '../layout/result.ts';
import { Container } from '../phaser.ts';
import { colorBlock, Drawing } from './drawing.ts';
import { answerPill, Label, Pill } from './label.ts';
import type { StageScene } from './stage-scene.ts';

export class DrawnLane extends Container {
  /** The solver's lane is walked, step by step, by a little machine. */
  constructor(scene: StageScene, layout: LaneLayout, lane: Lane, isWalked: boolean) {
    super(scene);
    const { y, start, end, label, tagHeight, ending } = layout;
    const { ink, card, green, violet } = scene.colors;
    const [delay, duration] = isWalked ? [RISE_TIME, WALK_TIME - 200] : [0, 200];
    const timeAt = (x: number): number => delay + (duration * Math.max(0, x - start)) / Math.max(1, end - start);

    const type = { size: label.height * 0.8, bold: true, color: ink, anchor: 0, fit: label.width };
    const line = colorBlock(scene, { x: start, y: y - 1.25, width: end - start, height: 2.5 }, ink);
    this.setName('lane').add([new Label(scene, { x: label.x, y: centreOf(label).y }, lane.label, type), line]);
    scene.enter(line, { scaleX: 0 }, { delay, duration, ease: 'Linear' });

    for (const x of layout.asks) {
      const notch = colorBlock(scene, boxAround(x, y, 3, tagHeight / 2), violet);
      this.add(notch);
      scene.enter(notch, { alpha: 0 }, { delay: timeAt(x) });
    }

    const pin = new Drawing(scene, { x: end, y, width: 0, height: ending.y - y }, (pen) => {
      pen.path(`M0 0V${pen.height}`, { stroke: ink, line: 2.5 });
      pen.disc(0, 0, tagHeight / 4, { fill: ink });
    });
    const look = lane.won ? { fill: green, color: card } : { fill: card, color: ink };
    const tag = new Pill(scene, ending, lane.ending, { ...look, stroke: ink, line: 1.5, radius: tagHeight / 3 });
    this.add([pin.setName('pin'), tag.setName('ending')]);
    for (const part of [pin, tag]) scene.popIn(part, timeAt(end));

    for (const said of layout.answers) {
      const { x, width } = said;
      const answer = answerPill(scene, boxAround(x, y, width - 1, tagHeight), said);
      this.add(answer);
      scene.popIn(answer, timeAt(x));
    }
    if (!isWalked || !scene.animated) return;
    const walker = new Drawing(scene, boxAround(start, y, tagHeight * 1.2, tagHeight), (pen) => {
      pen.box(pen.whole, tagHeight / 4, { fill: ink });
      for (const eye of [0.3, 0.7]) pen.disc(pen.width * eye, pen.height * 0.45, tagHeight / 7, { fill: card });
    });
    this.add(walker.setName('walker'));
    scene.dismiss(walker, { x: end }, { delay, duration, ease: 'Linear' });
  }
}
