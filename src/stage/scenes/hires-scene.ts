/** The end of a round: whom the player hired, beside whom the others did. */

import { candidateFace } from '../art/casting.ts';
import { paintCrown } from '../art/furniture.ts';
import { MOOD_AFTER } from '../art/looks.ts';
import type { Hire, HiresContent } from '../content.ts';
import { centreOf } from '../layout/geometry.ts';
import { hiresLayout, type Seat } from '../layout/hires.ts';
import { Drawing } from '../objects/drawing.ts';
import { paintSeated } from '../objects/expert.ts';
import { Label, Pill } from '../objects/label.ts';
import { Office } from '../objects/office.ts';
import { starBurst } from '../objects/particles.ts';
import { StageScene } from '../objects/stage-scene.ts';
import { COLORS } from '../tokens.ts';

/** The others' hires come in after the player's, each this much later. */
const TURN_TIME = 300;

export class HiresScene extends StageScene<HiresContent> {
  private *addHire(
    { cast }: HiresContent,
    { candidate, label, plate, outcome }: Hire,
    seat: Seat,
    turn: number,
  ): Generator<undefined> {
    const [hasWon, delay] = [outcome === 'won', turn * TURN_TIME];
    const face = candidate === null ? null : candidateFace(cast, candidate, MOOD_AFTER[outcome]);
    const chair = { fill: hasWon ? COLORS.cream : COLORS.card, stroke: hasWon ? COLORS.bronze : COLORS.grey };
    const person = new Drawing(this, seat.person, (pen) => paintSeated(pen, pen.whole, face, turn > 0, chair));
    yield;
    const type = { size: seat.label.height * 0.72, fit: seat.label.width, color: this.colors.ink, bold: true };
    const ink = { fill: hasWon ? COLORS.gold : COLORS.card, stroke: COLORS.ink, color: COLORS.ink, radius: 9 };
    this.add.existing(new Label(this, centreOf(seat.label), label, type));
    this.add.existing(person.setName('hire').setData({ candidate, outcome }).hingeAt(0.5, 1));
    this.enter(person, { scaleY: 0.6, alpha: 0 }, { delay, duration: 320, ease: 'Back.easeOut' });
    this.popIn(this.add.existing(new Pill(this, seat.plate, plate, ink)), delay + 120);
    if (!hasWon) return;
    const crown = new Drawing(this, seat.crown, (pen) => paintCrown(pen, COLORS.gold, COLORS.ink));
    this.popIn(this.add.existing(crown.setName('crown')), delay + 300);
    if (turn === 0) starBurst(this, seat.person, 300);
  }

  /** It never changes, so the only reason to show it again is to cut its animation short. */
  *show(content: HiresContent): Generator<undefined> {
    yield* this.clear();
    const { office, seats } = hiresLayout(this.setup.size, content.hires.length);
    yield* this.add.existing(new Office(this, office)).furnish();
    for (const [turn, hire] of content.hires.entries()) {
      yield* this.addHire(content, hire, seats[turn], turn);
      yield;
    }
  }
}
