/** The end of a round: everyone rises to their true rank, and the solver walks the same line. */

import { type ResultContent, RISE_TIME } from '../content.ts';
import { boxAround } from '../layout/geometry.ts';
import { resultLayout } from '../layout/result.ts';
import { ExpertAside } from '../objects/expert-aside.ts';
import { DrawnLane } from '../objects/lane.ts';
import { starBurst } from '../objects/particles.ts';
import { StageScene } from '../objects/stage-scene.ts';
import { crownedSpot, TrueRanks } from '../objects/true-ranks.ts';

export class ResultScene extends StageScene<ResultContent> {
  /** A result never changes, so the only reason to show one again is to cut its animation short. */
  *show(content: ResultContent): Generator<undefined> {
    yield* this.clear();
    const layout = resultLayout(content, this.setup.size);
    yield* this.add.existing(new TrueRanks(this)).show(layout, content);
    for (const [index, lane] of content.lanes.entries()) {
      this.add.existing(new DrawnLane(this, layout.lanes[index], lane, index === content.lanes.length - 1));
      yield;
    }
    if (content.expert) this.add.existing(new ExpertAside(this, layout, content.expert));
    const { x, y, size } = crownedSpot(layout, content);
    if (content.outcome === 'won') starBurst(this, boxAround(x, y, size * 1.6), RISE_TIME * 0.8);
  }
}
