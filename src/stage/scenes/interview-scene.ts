/** A round in play: the candidate's card, the ladder, the queue and the expert. */
import type { Move } from '../../game/types.ts';
import { type InterviewLayout, interviewLayout } from '../layout/interview.ts';
import { riffle } from '../objects/card.ts';
import { Expert } from '../objects/expert.ts';
import { warmUpFonts } from '../objects/label.ts';
import { Ladder } from '../objects/ladder.ts';
import { starBurst } from '../objects/particles.ts';
import { Queue } from '../objects/queue.ts';
import { Room } from '../objects/room.ts';
import { SwipeCard } from '../objects/swipe-card.ts';
import type { InterviewShot } from '../shots.ts';
import { StageScene } from './stage-scene.ts';

interface Parts {
  layout: InterviewLayout;
  room: Room;
  queue: Queue;
  ladder: Ladder;
  expert: Expert | null;
}

export class InterviewScene extends StageScene<InterviewShot> {
  private shot?: InterviewShot;
  private parts?: Parts;
  private card?: SwipeCard;

  constructor() {
    super('interview');
  }

  create(): void {
    this.shot = this.parts = this.card = undefined;
  }

  private offer = (move: Move): void => {
    if (this.shot?.moves.includes(move)) this.setting.onMove(move, this.shot.card.candidate);
  };

  private *build({ expert }: InterviewShot): Generator<void, Parts> {
    const layout = interviewLayout(this.setting.size, expert !== null);
    const room = this.add.existing(new Room(this, layout.room));
    yield* room.furnish();
    yield* warmUpFonts(this);
    yield;
    const queue = this.add.existing(new Queue(this, layout.queue, layout.unit));
    const ladder = this.add.existing(new Ladder(this, layout));
    const seated = expert && this.add.existing(new Expert(this, layout, () => this.offer('ask')));
    yield;
    return { layout, room, queue, ladder, expert: seated };
  }

  /** `from` is the candidate who was here before. */
  private *changeCard(shot: InterviewShot, { layout, room }: Parts, from: number): Generator<void> {
    const { cast, card: words } = shot;
    const leads = shot.ladder[0] === words.candidate;
    const passed = Math.max(0, words.candidate - from - 1);
    this.card?.leave(words.candidate > from ? -1 : 1);
    yield;
    this.card = this.add.existing(new SwipeCard(this, layout.card, shot, leads ? 'best' : 'plain', this.offer));
    yield;
    const delay = riffle(this, layout.card, cast, from + 1, passed);
    this.card.walkIn(words.candidate > from ? 1 : -1, delay);
    room.passTime(words.candidate / cast.size);
    // The first candidate leads by default, which is nothing to cheer.
    if (!leads || words.candidate === 1) return;
    starBurst(this, layout.card, delay + 100);
    room.stir();
  }

  *show(shot: InterviewShot): Generator<void> {
    const before = this.shot;
    this.shot = shot;
    this.parts ??= yield* this.build(shot);
    const { candidate } = shot.card;
    if (candidate !== before?.card.candidate)
      yield* this.changeCard(shot, this.parts, before?.card.candidate ?? candidate - 1);
    this.card?.allow(shot.moves, shot.hint);
    yield;
    this.parts.queue.show({ count: shot.cast.size, now: candidate, leaders: shot.leaders, said: shot.said });
    yield;
    yield* this.parts.ladder.show(shot);
    if (shot.expert && this.parts.expert) yield* this.parts.expert.show(shot.expert, shot.moves.includes('ask'));
  }
}
