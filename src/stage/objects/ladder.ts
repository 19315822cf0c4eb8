/** The ladder of those seen so far. A row is kept as it moves, so the others slide to make room. */

import type Phaser from 'phaser';
import type { Cast } from '../../game/types.ts';
import { candidateFace } from '../art/casting.ts';
import type { Pen } from '../art/pen.ts';
import type { AnswerLabel, GoalContent, InterviewContent } from '../content.ts';
import { tagWidth } from '../layout/answers.ts';
import { boxAround, centreOf, clamp, type Size } from '../layout/geometry.ts';
import { type InterviewLayout, ranksShown } from '../layout/interview.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { answerPill, bannerPill, Label, type Pill } from './label.ts';
import type { StageScene } from './stage-scene.ts';

interface RungShape extends Size {
  hasName: boolean;
}

class Rung extends Container {
  declare scene: StageScene;
  private readonly plate: Drawing;
  private readonly faceX: number;
  private readonly cast: Cast;
  private readonly candidate: number;
  private number?: Phaser.GameObjects.Text;
  private look = '';
  private answer?: Pill;

  constructor(scene: StageScene, size: RungShape, cast: Cast, candidate: number) {
    super(scene);
    const { width, height } = size;
    this.cast = cast;
    this.candidate = candidate;
    this.faceX = size.hasName ? height * 1.3 : width - height * 0.47;
    this.plate = new Drawing(scene, boxAround(0, 0, width, height));
    this.setName('row').setSize(width, height).setData({ candidate }).add(this.plate);
    if (!size.hasName) return;
    const type = { size: Math.max(13, height * 0.37), fit: width - height * 1.95 - 6, anchor: 0, bold: true };
    this.add(new Label(scene, { x: height * 1.95 - width / 2, y: 0 }, cast.nameOf(candidate), type));
  }

  show(rank: number, isWinning: boolean, isNew: boolean): void {
    const { width, height, faceX } = this;
    const gold = isNew ? COLORS.gold : COLORS.cream;
    const ink = { fill: isWinning ? gold : COLORS.card, stroke: isNew ? COLORS.ink : COLORS.line };
    if (this.look !== ink.fill + ink.stroke) {
      this.look = ink.fill + ink.stroke;
      const face = candidateFace(this.cast, this.candidate);
      this.plate.paint((pen) =>
        pen.box(pen.whole, height * 0.26, ink, () => pen.face(face, faceX, height + 1, height * 0.98)),
      );
    }
    if (this.number?.text === `${rank}`) return;
    const space = faceX - height * 0.36;
    const type = { size: Math.max(13, height * 0.37), fit: space - 4, bold: true };
    this.number?.destroy();
    this.number = new Label(this.scene, { x: (space - width) / 2 + 2, y: 0 }, `${rank}`, type);
    this.add(this.number);
  }

  /** It sits on the row's corner, and so moves down with its candidate. */
  showAnswer(label: AnswerLabel | undefined, hasSpace: boolean): void {
    const text = label?.[hasSpace ? 'text' : 'mark'];
    if (this.answer?.getData('text') === text) return;
    this.answer?.destroy();
    if (!label || !text) return;
    const height = clamp(this.height * 0.46, 14, 26);
    const width = Math.min(tagWidth(text, height), this.width * 0.55);
    const box = boxAround(this.width / 2 - width / 2 + height * 0.3, height * 0.3 - this.height / 2, width, height);
    this.answer = answerPill(this.scene, box, { ...label, text })
      .setName('kept answer')
      .setData({ text });
    this.add(this.answer);
    this.scene.popIn(this.answer, 220);
  }
}

export class Ladder extends Container {
  declare scene: StageScene;
  private readonly layout: InterviewLayout;
  private readonly rowSize: RungShape;
  private readonly rowHeight: number;
  private readonly titleHeight: number;
  private readonly rows = new Map<number, Rung>();
  /** Three dots, where ranks are left out. */
  private readonly gap: Drawing;
  private title?: Label;

  constructor(scene: StageScene, layout: InterviewLayout, { winningRanks, banner }: GoalContent) {
    super(scene);
    const { unit, ladder } = layout;
    const hasName = ladder.width > (layout.rowHeight - 6 * unit) * 2.6;
    this.layout = layout;
    this.titleHeight = hasName || banner ? Math.max(20, (banner ? 32 : 28) * unit) : 0;
    // Every winning place has to be in view, with the newcomer under them.
    const fitting = (ladder.height - this.titleHeight - 4 * unit) / (Math.max(...winningRanks) + 1);
    this.rowHeight = banner ? Math.min(layout.rowHeight, fitting) : layout.rowHeight;
    this.rowSize = { width: ladder.width, height: this.rowHeight - Math.min(6 * unit, this.rowHeight / 6), hasName };
    this.gap = new Drawing(scene, boxAround(centreOf(ladder).x, 0, 18 * unit, 2), (pen) => {
      for (const dot of [0, 1, 2]) pen.disc(dot * 9 * unit, 1, 2 * unit, { fill: scene.colors.muted });
    });
    this.setName('ladder').add(this.gap);
    if (banner) this.addWinningPlaces(winningRanks, banner);
  }

  private topOf = (place: number): number => this.layout.ladder.y + this.titleHeight + place * this.rowHeight;

  /** A gold frame around them, with a numbered gap for each place that nobody fills yet. */
  private addWinningPlaces(ranks: number[], banner: string): void {
    const { scene, rowSize, rowHeight } = this;
    const { x, y, width } = this.layout.ladder;
    const edge = (rowHeight - rowSize.height) / 2 + 1;
    const frame = {
      x: x - edge,
      y: this.topOf(ranks[0] - 1) - edge,
      width: width + 2 * edge,
      height: ranks.length * rowHeight + 2,
    };
    const paintFrame = (pen: Pen): void => {
      pen.box(pen.whole, rowHeight * 0.28, { fill: COLORS.gold });
      for (const place of ranks.keys()) {
        pen.box({ x: edge, y: edge + place * rowHeight, ...rowSize }, rowSize.height * 0.26, {
          stroke: COLORS.ink,
          line: 1,
          dashed: true,
        });
      }
    };
    const type = { size: Math.max(13, rowSize.height * 0.37), fit: width, bold: true };
    this.add([
      new Drawing(scene, frame, paintFrame).setName('winning places'),
      ...ranks.map(
        (rank) => new Label(scene, { x: x + width / 2, y: this.topOf(rank - 1) + rowSize.height / 2 }, `${rank}`, type),
      ),
      bannerPill(scene, { ...frame, y, height: this.titleHeight - 2 * edge }, banner),
    ]);
  }

  *show({ cast, ladder, ladderTitle, card, goal, said }: InterviewContent): Generator<undefined> {
    const { scene, rowSize, rowHeight, titleHeight, topOf } = this;
    const { unit, ladder: area } = this.layout;
    if (titleHeight && !goal.banner && !this.title) {
      const type = { size: Math.max(12, 16 * unit), color: scene.colors.muted, anchor: 0, fit: area.width };
      this.title = new Label(scene, { x: area.x + 2, y: area.y + titleHeight * 0.4 }, ladderTitle, type);
      this.add(this.title);
    }
    const [gapHeight, lowest] = [10 * unit, Math.max(...goal.winningRanks)];
    const count = Math.max(lowest + 1, Math.floor((area.height - titleHeight - gapHeight + 6 * unit) / rowHeight));
    const ranks = ranksShown(ladder.length, ladder.indexOf(card.candidate) + 1, count, lowest);
    const gapAt = ranks.findIndex((rank, place) => rank > place + 1);
    this.gap.setVisible(gapAt > 0).setY(scene.snap({ x: 0, y: topOf(gapAt) + 2 * unit }).y);

    for (const [candidate, row] of this.rows) {
      if (ranks.some((rank) => ladder[rank - 1] === candidate)) continue;
      this.rows.delete(candidate);
      scene.dismiss(row.setName('leaving'), { alpha: 0 }, { duration: 100 });
    }
    for (const [place, rank] of ranks.entries()) {
      const candidate = ladder[rank - 1];
      const isNew = candidate === card.candidate;
      const at = scene.snap({
        x: centreOf(area).x + (isNew && rowSize.hasName ? 10 * unit : 0),
        y: topOf(place) + rowSize.height / 2 + (rank > place + 1 ? gapHeight : 0),
      });
      const kept = this.rows.get(candidate);
      const row = kept ?? new Rung(scene, rowSize, cast, candidate).setPosition(at.x, at.y);
      row.show(rank, goal.winningRanks.includes(rank), isNew);
      if (goal.banner)
        row.showAnswer(
          said.find((each) => each.candidate === candidate),
          rowSize.hasName,
        );
      if (kept) {
        if (row.x !== at.x || row.y !== at.y || scene.tweens.isTweening(row))
          scene.glide(row, { ...at, alpha: 1, scale: 1 });
        continue;
      }
      this.rows.set(candidate, row);
      this.add(row);
      const fromCard = { x: (at.x + centreOf(this.layout.card).x) / 2, y: at.y - rowHeight / 2, scale: 1.2 };
      scene.enter(row, { ...(isNew && fromCard), alpha: 0 }, { duration: 230 });
      yield;
    }
  }
}
