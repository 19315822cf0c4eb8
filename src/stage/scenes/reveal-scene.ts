/** After a hire: those never met walk in one by one, and then comes the outcome. */

import { candidateFace } from '../art/casting.ts';
import type { RevealContent } from '../content.ts';
import { type Box, centreOf } from '../layout/geometry.ts';
import { type RevealLayout, revealLayout } from '../layout/reveal.ts';
import { Card, type CardLook, ownerOf } from '../objects/card.ts';
import { Office } from '../objects/office.ts';
import { confetti } from '../objects/particles.ts';
import { Places } from '../objects/places.ts';
import { Queue } from '../objects/queue.ts';
import { StageScene } from '../objects/stage-scene.ts';

const VISITOR_TONES = { none: 'plain', threat: 'threat', help: 'honest' } as const;

function cardLookOf({ goal, hire, visitor, outcome }: RevealContent): CardLook {
  if (goal.winningRanks.includes(hire.rank)) return { tone: 'best', mood: outcome ? 'overjoyed' : 'delighted' };
  if (outcome === 'close') return { tone: 'threat', mood: 'wincing' };
  if (hire.rank < goal.winningRanks[0]) return { tone: 'hopeful', mood: 'idle' };
  return { tone: 'plain', mood: visitor || outcome ? 'sorry' : 'delighted' };
}

export class RevealScene extends StageScene<RevealContent> {
  declare private layout: RevealLayout;
  declare private office: Office;
  declare private queue: Queue;
  private hire?: Card;
  private visitor?: Card;
  private places?: Places;

  create(): void {
    this.hire = this.visitor = this.places = undefined;
  }

  private *build({ goal, cast, hire }: RevealContent): Generator<undefined> {
    this.layout = revealLayout(this.setup.size, goal.banner !== undefined);
    const { office, queue, unit, places } = this.layout;
    this.office = this.add.existing(new Office(this, office));
    this.queue = this.add.existing(new Queue(this, queue, unit));
    yield* this.office.furnish();
    if (places) this.places = this.add.existing(new Places(this, places, goal, candidateFace(cast, hire.candidate)));
  }

  /** A card is drawn for one size, so a change of place takes a new one, which sets out from the old. */
  private *placeHire(content: RevealContent, box: Box): Generator<undefined, Card> {
    const old = this.hire;
    if (old?.box === box) return old.show(content.hire, cardLookOf(content));
    this.hire = this.add
      .existing(new Card(this, box, ownerOf(content.cast, content.hire.candidate), content.hire))
      .setName('hire');
    yield;
    this.hire.show(content.hire, cardLookOf(content));
    const from = old ? { x: old.x, y: old.y, scale: old.box.width / box.width } : { scale: 0.85 };
    this.enter(this.hire, from as Record<string, number>, { duration: 240, ease: 'Back.easeOut' });
    old?.destroy();
    return this.hire;
  }

  *show(content: RevealContent): Generator<undefined> {
    const { cast, visitor, outcome } = content;
    if (!this.hire) yield* this.build(content);
    const { layout } = this;
    yield;
    this.places?.show(content.hire.rank);
    yield* this.queue.show({ count: cast.size, now: content.reached, contenders: [], said: [] });
    this.office.passTime(content.reached / cast.size);
    if (this.visitor) {
      const y = centreOf(layout.visitor).y + 50;
      this.dismiss(this.visitor.setName('leaving'), { y, scale: 0.85, alpha: 0 }, { duration: 160 });
    }
    yield;
    const hire = yield* this.placeHire(content, visitor ? layout.hire : layout.alone);
    this.visitor = undefined;
    yield;
    if (visitor) {
      const cardLook: CardLook = { tone: VISITOR_TONES[visitor.effect], mood: 'idle', mirrored: true };
      this.visitor = this.add
        .existing(new Card(this, layout.visitor, ownerOf(cast, visitor.candidate), visitor))
        .setName('visitor');
      yield;
      this.visitor.show(visitor, cardLook).walkIn(1);
    }
    if (outcome || (visitor && visitor.effect !== 'none')) this.office.stir();
    if (outcome === 'close') hire.wince();
    if (outcome !== 'won') return;
    hire.crown();
    confetti(this, layout.unit);
  }
}
