/** The top places in a row, during the reveal. The hire's face is pushed along it by each better visitor. */

import type { Look } from '../art/looks.ts';
import type { GoalContent } from '../content.ts';
import { type Box, boxAround } from '../layout/geometry.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { bannerPill, Pill } from './label.ts';
import type { StageScene } from './stage-scene.ts';

export class Places extends Container {
  declare scene: StageScene;
  private readonly face: Drawing;
  private readonly xOf: (rank: number) => number;
  private isPlaced = false;

  constructor(scene: StageScene, area: Box, { winningRanks, banner = '' }: GoalContent, look: Look) {
    super(scene);
    // The last place stands for every rank that is too low to win.
    const count = Math.max(...winningRanks) + 1;
    const bannerWidth = Math.min(area.height * 2.6, area.width * 0.3);
    const step = Math.min(area.height * 1.15, (area.width - bannerWidth) / count);
    const [left, y] = [area.x + (area.width - bannerWidth - step * count) / 2, area.y + area.height / 2];
    const size = step / 1.15;
    this.xOf = (rank) => left + bannerWidth + step * (Math.min(rank, count) - 0.5);
    this.setName('places').add(
      bannerPill(scene, boxAround(left + bannerWidth / 2, y, bannerWidth - 6, size * 0.62), banner),
    );
    for (let rank = 1; rank <= count; rank++) {
      const fill = winningRanks.includes(rank) ? COLORS.gold : COLORS.card;
      const ink = { fill, stroke: COLORS.ink, line: 1.5, color: COLORS.ink, radius: size * 0.24 };
      this.add(new Pill(scene, boxAround(this.xOf(rank), y, size), rank < count ? `${rank}` : '…', ink));
    }
    const ring = { fill: COLORS.card, stroke: COLORS.ink, line: 2 };
    this.face = new Drawing(scene, boxAround(0, y, size * 0.8), (pen) => pen.roundPortrait(look, ring));
    this.add(this.face.setName('placed'));
  }

  show(rank: number): void {
    const { x } = this.scene.snap({ x: this.xOf(rank), y: 0 });
    if (this.isPlaced) this.scene.glide(this.face, { x }, { delay: 150, duration: 320, ease: 'Back.easeOut' });
    else this.face.setX(x);
    this.isPlaced = true;
  }
}
