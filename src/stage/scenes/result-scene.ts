/** The end of a round: everyone rises to their true rank, and the solver walks the same line. */
import { boxAround } from '../layout/geometry.ts';
import { resultLayout } from '../layout/result.ts';
import { ExpertAside } from '../objects/expert-aside.ts';
import { Lane } from '../objects/lane.ts';
import { starBurst } from '../objects/particles.ts';
import { Ranking } from '../objects/ranking.ts';
import { type ResultShot, RISE_TIME } from '../shots.ts';
import { StageScene } from './stage-scene.ts';

export class ResultScene extends StageScene<ResultShot> {
  constructor() {
    super('result');
  }

  /** A result never changes, so the only reason to show one again is to cut its animation short. */
  *show(shot: ResultShot): Generator<void> {
    this.tweens.killAll();
    for (const child of [...this.children.list]) child.destroy();
    const layout = resultLayout(shot, this.setting.size);
    yield* this.add.existing(new Ranking(this)).show(layout, shot);
    for (const [index, lane] of shot.lanes.entries()) {
      this.add.existing(new Lane(this, layout.lanes[index], lane, index === shot.lanes.length - 1));
      yield;
    }
    if (shot.expert) this.add.existing(new ExpertAside(this, layout, shot.expert));
    const [best] = layout.spots;
    if (shot.verdict === 'won') starBurst(this, boxAround(best.x, best.y, best.size * 1.6), RISE_TIME * 0.8);
  }
}
