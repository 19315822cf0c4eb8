/** A round in play: the candidate's card, the ladder, the queue and the expert. */

import type { Move } from '../../game/types.ts';
import type { InterviewContent } from '../content.ts';
import { type InterviewLayout, interviewLayout } from '../layout/interview.ts';
import { flickThrough } from '../objects/card.ts';
import { SeatedExpert } from '../objects/expert.ts';
import { warmUpFonts } from '../objects/label.ts';
import { Ladder } from '../objects/ladder.ts';
import { Office } from '../objects/office.ts';
import { starBurst } from '../objects/particles.ts';
import { Queue } from '../objects/queue.ts';
import { StageScene } from '../objects/stage-scene.ts';
import { SwipeCard } from '../objects/swipe-card.ts';
import { TrendRamp } from '../objects/trend-ramp.ts';

interface Parts {
  layout: InterviewLayout;
  office: Office;
  queue: Queue;
  ladder: Ladder;
  expert: SeatedExpert | null;
}

export class InterviewScene extends StageScene<InterviewContent> {
  private content?: InterviewContent;
  private parts?: Parts;
  private card?: SwipeCard;

  create(): void {
    this.content = this.parts = this.card = undefined;
  }

  private offer = (move: Move): void => {
    if (this.content?.moves.includes(move)) this.setup.onMove(move, this.content.card.candidate);
  };

  private *build({ expert, goal, trend }: InterviewContent): Generator<undefined, Parts> {
    const layout = interviewLayout(this.setup.size, expert !== null, trend !== undefined);
    const office = this.add.existing(new Office(this, layout.office));
    yield* office.furnish();
    yield* warmUpFonts(this);
    yield;
    if (trend) this.add.existing(new TrendRamp(this, layout.trend, trend));
    const queue = this.add.existing(new Queue(this, layout.queue, layout.unit));
    const ladder = this.add.existing(new Ladder(this, layout, goal));
    const seated = expert && this.add.existing(new SeatedExpert(this, layout, () => this.offer('ask')));
    yield;
    return { layout, office, queue, ladder, expert: seated };
  }

  /** `from` is the candidate who was here before, or 0. Those in between, such as a colleague's, are flicked through. */
  private *changeCard(content: InterviewContent, { layout, office }: Parts, from: number): Generator<undefined> {
    const { cast, card: words } = content;
    const isContender = content.contenders.includes(words.candidate);
    const isWinning = content.goal.winningRanks.includes(content.ladder.indexOf(words.candidate) + 1);
    const tone = isWinning ? 'best' : isContender ? 'hopeful' : 'plain';
    const passed = Math.max(0, words.candidate - from - 1);
    this.card?.leave(words.candidate > from ? -1 : 1);
    yield;
    this.card = this.add.existing(new SwipeCard(this, layout.card, content, tone, this.offer));
    yield;
    this.card.show(words, { tone, mood: 'idle' });
    yield;
    const delay = flickThrough(this, layout.card, cast, from + 1, passed);
    this.card.walkIn(words.candidate > from ? 1 : -1, delay);
    office.passTime(words.candidate / cast.size);
    yield;
    // The first few fill the winning places by default, which is nothing to cheer.
    if (!isWinning || words.candidate <= content.goal.winningRanks.length) return;
    starBurst(this, layout.card, delay + 100);
    office.stir();
  }

  *show(content: InterviewContent): Generator<undefined> {
    const before = this.content;
    this.content = content;
    this.parts ??= yield* this.build(content);
    const { candidate } = content.card;
    if (candidate !== before?.card.candidate) yield* this.changeCard(content, this.parts, before?.card.candidate ?? 0);
    this.card?.allow(content.moves, content.hint);
    yield;
    yield* this.parts.queue.show({
      count: content.cast.size,
      now: candidate,
      contenders: content.contenders,
      said: content.said,
    });
    yield;
    yield* this.parts.ladder.show(content);
    if (content.expert && this.parts.expert)
      yield* this.parts.expert.show(content.expert, content.moves.includes('ask'));
  }
}
