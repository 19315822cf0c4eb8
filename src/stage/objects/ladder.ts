/** The ladder of those seen so far. A row is kept as it moves, so the others slide to make room. */
import type Phaser from 'phaser';
import type { Cast } from '../../game/types.ts';
import { candidateFace } from '../art/casting.ts';
import type { InterviewContent } from '../content.ts';
import { boxAround, centreOf, type Size } from '../layout/geometry.ts';
import { type InterviewLayout, ranksShown } from '../layout/interview.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { Label } from './label.ts';
import type { StageScene } from './stage-scene.ts';

const hasNames = ({ width, height }: Size): boolean => width > height * 2.6;

class Row extends Container {
  declare scene: StageScene;
  private readonly plate: Drawing;
  private readonly faceX: number;
  private readonly cast: Cast;
  private readonly candidate: number;
  private number?: Phaser.GameObjects.Text;
  private look = '';

  constructor(scene: StageScene, size: Size, cast: Cast, candidate: number) {
    super(scene);
    const { width, height } = size;
    this.cast = cast;
    this.candidate = candidate;
    this.faceX = hasNames(size) ? height * 1.3 : width - height * 0.47;
    this.plate = new Drawing(scene, boxAround(0, 0, width, height));
    this.setName('row').setSize(width, height).setData({ candidate }).add(this.plate);
    if (!hasNames(size)) return;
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
}

export class Ladder extends Container {
  declare scene: StageScene;
  private readonly layout: InterviewLayout;
  private readonly rowSize: Size;
  private readonly rows = new Map<number, Row>();
  /** Three dots, where ranks are left out. */
  private readonly gap: Drawing;
  private title?: Label;

  constructor(scene: StageScene, layout: InterviewLayout) {
    super(scene);
    const { unit, ladder, rowHeight } = layout;
    this.layout = layout;
    this.rowSize = { width: ladder.width, height: rowHeight - 6 * unit };
    this.gap = new Drawing(scene, boxAround(centreOf(ladder).x, 0, 18 * unit, 2), (pen) => {
      for (const dot of [0, 1, 2]) pen.disc(dot * 9 * unit, 1, 2 * unit, { fill: scene.colors.muted });
    });
    this.setName('ladder').add(this.gap);
  }

  *show({ cast, ladder, ladderTitle, card, winningRanks }: InterviewContent): Generator<undefined> {
    const { scene, rowSize } = this;
    const { unit, rowHeight, ladder: area } = this.layout;
    const titleHeight = hasNames(rowSize) ? Math.max(20, 28 * unit) : 0;
    if (titleHeight && !this.title) {
      const type = { size: Math.max(12, 16 * unit), color: scene.colors.muted, anchor: 0, fit: area.width };
      this.title = new Label(scene, { x: area.x + 2, y: area.y + titleHeight * 0.4 }, ladderTitle, type);
      this.add(this.title);
    }
    const gapHeight = 10 * unit;
    const count = Math.max(2, Math.floor((area.height - titleHeight - gapHeight + 6 * unit) / rowHeight));
    const ranks = ranksShown(ladder.length, ladder.indexOf(card.candidate) + 1, count);
    const topOf = (place: number): number => area.y + titleHeight + place * rowHeight;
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
        x: centreOf(area).x + (isNew && titleHeight ? 10 * unit : 0),
        y: topOf(place) + rowSize.height / 2 + (rank > place + 1 ? gapHeight : 0),
      });
      const kept = this.rows.get(candidate);
      const row = kept ?? new Row(scene, rowSize, cast, candidate).setPosition(at.x, at.y);
      row.show(rank, winningRanks.includes(rank), isNew);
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
