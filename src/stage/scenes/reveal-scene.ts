/** After a hire: those never met walk in one by one, and then comes the verdict. */

import type { RevealContent } from '../content.ts';
import { type Box, centreOf } from '../layout/geometry.ts';
import { type RevealLayout, revealLayout } from '../layout/reveal.ts';
import { Card, type CardLook, ownerOf } from '../objects/card.ts';
import { Office } from '../objects/office.ts';
import { confetti } from '../objects/particles.ts';
import { Queue } from '../objects/queue.ts';
import { StageScene } from '../objects/stage-scene.ts';

function cardLookOf({ hire, visitor, verdict }: RevealContent): CardLook {
  if (hire.isWinning) return { tone: 'best', mood: verdict ? 'overjoyed' : 'delighted' };
  if (verdict === 'close') return { tone: 'threat', mood: 'wincing' };
  return { tone: 'plain', mood: visitor || verdict ? 'sorry' : 'delighted' };
}

export class RevealScene extends StageScene<RevealContent> {
  declare private layout: RevealLayout;
  declare private office: Office;
  declare private queue: Queue;
  private hire?: Card;
  private visitor?: Card;

  constructor() {
    super('reveal');
  }

  create(): void {
    this.hire = this.visitor = undefined;
    this.layout = revealLayout(this.setting.size);
    this.office = this.add.existing(new Office(this, this.layout.office));
    this.queue = this.add.existing(new Queue(this, this.layout.queue, this.layout.unit));
  }

  /** A card is drawn for one size, so a change of place takes a new one, which sets out from the old. */
  private placeHire(content: RevealContent, box: Box): Card {
    const old = this.hire;
    if (old?.box === box) return old.show(content.hire, cardLookOf(content));
    this.hire = this.add
      .existing(new Card(this, box, ownerOf(content.cast, content.hire.candidate), content.hire, cardLookOf(content)))
      .setName('hire');
    const from = old ? { x: old.x, y: old.y, scale: old.box.width / box.width } : { scale: 0.85 };
    this.enter(this.hire, from as Record<string, number>, { duration: 240, ease: 'Back.easeOut' });
    old?.destroy();
    return this.hire;
  }

  *show(content: RevealContent): Generator<undefined> {
    const { cast, visitor, verdict } = content;
    const { layout } = this;
    if (!this.hire) yield* this.office.furnish();
    this.queue.show({ count: cast.size, now: content.reached, contenders: [], said: [] });
    this.office.passTime(content.reached / cast.size);
    if (this.visitor) {
      const y = centreOf(layout.visitor).y + 50;
      this.dismiss(this.visitor.setName('leaving'), { y, scale: 0.85, alpha: 0 }, { duration: 160 });
    }
    const hire = this.placeHire(content, visitor ? layout.hire : layout.alone);
    this.visitor = undefined;
    yield;
    if (visitor) {
      const cardLook: CardLook = { tone: visitor.better ? 'threat' : 'plain', mood: 'idle', mirrored: true };
      this.visitor = this.add
        .existing(new Card(this, layout.visitor, ownerOf(cast, visitor.candidate), visitor, cardLook))
        .setName('visitor');
      this.visitor.walkIn(1);
    }
    if (verdict || visitor?.better) this.office.stir();
    if (verdict === 'close') hire.wince();
    if (verdict !== 'won') return;
    hire.crown();
    confetti(this, layout.unit);
  }
}
