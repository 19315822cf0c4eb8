/** After a hire: those never met walk in one by one, and then comes the verdict. */
import { type Box, centreOf } from '../layout/geometry.ts';
import { type RevealLayout, revealLayout } from '../layout/reveal.ts';
import { Card, type Manner, ownerOf } from '../objects/card.ts';
import { confetti } from '../objects/particles.ts';
import { Queue } from '../objects/queue.ts';
import { Room } from '../objects/room.ts';
import type { RevealShot } from '../shots.ts';
import { StageScene } from './stage-scene.ts';

function mannerOf({ hire, visitor, verdict }: RevealShot): Manner {
  if (hire.stillBest) return { tone: 'best', mood: verdict ? 'overjoyed' : 'delighted' };
  if (verdict === 'close') return { tone: 'threat', mood: 'wincing' };
  return { tone: 'plain', mood: visitor || verdict ? 'sorry' : 'delighted' };
}

export class RevealScene extends StageScene<RevealShot> {
  declare private layout: RevealLayout;
  declare private room: Room;
  declare private queue: Queue;
  private hire?: Card;
  private visitor?: Card;

  constructor() {
    super('reveal');
  }

  create(): void {
    this.hire = this.visitor = undefined;
    this.layout = revealLayout(this.setting.size);
    this.room = this.add.existing(new Room(this, this.layout.room));
    this.queue = this.add.existing(new Queue(this, this.layout.queue, this.layout.unit));
  }

  /** A card is drawn for one size, so a change of place takes a new one, which sets out from the old. */
  private placeHire(shot: RevealShot, box: Box): Card {
    const old = this.hire;
    if (old?.box === box) return old.show(shot.hire, mannerOf(shot));
    this.hire = this.add
      .existing(new Card(this, box, ownerOf(shot.cast, shot.hire.candidate), shot.hire, mannerOf(shot)))
      .setName('hire');
    const from = old ? { x: old.x, y: old.y, scale: old.box.width / box.width } : { scale: 0.85 };
    this.enter(this.hire, from as Record<string, number>, { duration: 240, ease: 'Back.easeOut' });
    old?.destroy();
    return this.hire;
  }

  *show(shot: RevealShot): Generator<void> {
    const { cast, visitor, verdict } = shot;
    const { layout } = this;
    if (!this.hire) yield* this.room.furnish();
    this.queue.show({ count: cast.size, now: shot.reached, leaders: [], said: [] });
    this.room.passTime(shot.reached / cast.size);
    if (this.visitor) {
      const y = centreOf(layout.visitor).y + 50;
      this.dismiss(this.visitor.setName('leaving'), { y, scale: 0.85, alpha: 0 }, { duration: 160 });
    }
    const hire = this.placeHire(shot, visitor ? layout.hire : layout.alone);
    this.visitor = undefined;
    yield;
    if (visitor) {
      const manner: Manner = { tone: visitor.better ? 'threat' : 'plain', mood: 'idle', mirrored: true };
      this.visitor = this.add
        .existing(new Card(this, layout.visitor, ownerOf(cast, visitor.candidate), visitor, manner))
        .setName('visitor');
      this.visitor.walkIn(1);
    }
    if (verdict || visitor?.better) this.room.stir();
    if (verdict === 'close') hire.wince();
    if (verdict !== 'won') return;
    hire.crown();
    confetti(this, layout.unit);
  }
}
