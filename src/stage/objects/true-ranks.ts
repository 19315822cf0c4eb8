/** Everyone at their true rank: a face on a stem, or in a long line a dot. */
import { candidateFace } from '../art/casting.ts';
import { paintCrown } from '../art/furniture.ts';
import { MOOD_AFTER, type Mood } from '../art/looks.ts';
import { type ResultContent, RISE_TIME } from '../content.ts';
import { boxAround, boxOn, clamp } from '../layout/geometry.ts';
import type { ResultLayout, Spot } from '../layout/result.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { colorBlock, Drawing } from './drawing.ts';
import { Label } from './label.ts';
import type { StageScene } from './stage-scene.ts';

function medallion(scene: StageScene, spot: Spot, { cast, winners, lanes, outcome }: ResultContent): Drawing {
  const { candidate, x, y, size } = spot;
  const isHired = lanes.some((lane) => lane.hired === candidate);
  const mood: Mood = lanes[0].hired === candidate ? MOOD_AFTER[outcome] : isHired ? 'delighted' : 'idle';
  const fill = winners.includes(candidate) ? COLORS.gold : COLORS.card;
  const ink = { fill, stroke: COLORS.ink, line: isHired ? 2.5 : 1.25 };
  const face = candidateFace(cast, candidate, mood);
  return new Drawing(scene, boxAround(x, y, size - ink.line), (pen) => pen.roundPortrait(face, ink))
    .setName('medallion')
    .setData({ candidate, mood });
}

/** The winner whom the first lane hired, or else the best of the winners. */
export const crownedSpot = ({ spots }: ResultLayout, { winners, lanes: [{ hired }] }: ResultContent): Spot =>
  spots.filter(({ candidate }) => candidate === (winners.find((each) => each === hired) ?? winners[0]))[0];

export class TrueRanks extends Container {
  declare scene: StageScene;

  *show(layout: ResultLayout, content: ResultContent): Generator<undefined> {
    const { scene } = this;
    const { area, spots } = layout;
    this.setName('ranking').addBackdrop(layout, content);
    for (const spot of spots.filter(({ size }) => size > 0)) {
      yield;
      const face = medallion(scene, spot, content);
      const delay = (RISE_TIME * 0.4 * spot.candidate) / spots.length;
      this.add(face);
      scene.enter(
        face,
        { y: area.y + area.height, scale: 0.7 },
        { delay, duration: RISE_TIME * 0.6, ease: 'Back.easeOut' },
      );
    }
    if (content.outcome !== 'won') return;
    const { x, y, size } = crownedSpot(layout, content);
    const box = boxOn(x, y - size * 0.4, size * 0.56, size * 0.35);
    const crown = new Drawing(scene, box, (pen) => paintCrown(pen, COLORS.gold, COLORS.ink));
    this.add(crown.setName('crown'));
    scene.popIn(crown, RISE_TIME);
  }

  private addBackdrop({ unit, wide, area, spots, lanes }: ResultLayout, content: ResultContent): void {
    const { scene } = this;
    const { size } = scene.setup;
    const { wall, card, ink, gold, grey, muted } = scene.colors;
    const floor = area.y + area.height + 5 * unit;
    const levels = spots.filter(({ candidate }) => content.winners.includes(candidate)).map(({ y }) => y);
    const [best, lowest] = [levels[0], levels[levels.length - 1]];
    this.add([
      colorBlock(scene, { x: 0, y: 0, ...size }, wall),
      colorBlock(scene, { x: 0, y: floor, width: size.width, height: size.height - floor }, card, 0.45),
      colorBlock(scene, { ...area, y: best, height: lowest - best }, gold, 0.25),
      ...[...new Set([best, lowest])].map(
        (y) =>
          new Drawing(scene, { ...area, y, height: 0 }, (pen) =>
            pen.path(`M0 0H${area.width}`, { stroke: gold, dashed: true }),
          ),
      ),
    ]);
    // A hire's stem runs down to the last lane that hired them, so that each has one column.
    for (const { candidate, x, y } of spots.filter((spot) => spot.size > 0)) {
      const lane = lanes[content.lanes.findLastIndex(({ hired }) => hired === candidate)];
      const [width, bottom, alpha] = lane ? [2, lane.y, 0.55] : [1, lanes[lanes.length - 1].y, 0.1];
      const stem = colorBlock(scene, { x: x - width / 2, y, width, height: bottom - y }, ink, alpha);
      this.add(stem);
      scene.enter(stem, { alpha: 0 }, { delay: RISE_TIME / 2, duration: RISE_TIME / 2 });
    }
    const dots = spots.filter((spot) => spot.size === 0);
    const radius = clamp(area.width / spots.length / 2, 1.4, 4) * unit;
    if (dots.length > 0) {
      const crowd = new Drawing(scene, area, (pen) => {
        for (const { x, y } of dots) pen.disc(x - area.x, y - area.y, radius, { fill: grey });
      });
      this.add(crowd.setName('crowd'));
    }
    const type = { size: 13.5 * unit, color: muted, anchor: 0, fit: (wide ? 72 : 110) * unit };
    this.add(
      new Label(
        scene,
        wide ? { x: 18 * unit, y: (best + lowest) / 2 } : { x: area.x, y: area.y - 10 * unit },
        content.bestLabel,
        type,
      ),
    );
    if (wide) this.add(new Label(scene, { x: 18 * unit, y: spots[spots.length - 1].y }, content.worstLabel, type));
  }
}
