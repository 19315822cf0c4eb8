/** A firm as a building, with Sol's across the street: as a hire moves in, and on the day that it opens or folds. */

import { SOLVERS_PAINT } from '../art/fittings.ts';
import { type Mood, moodOfEmployee } from '../art/looks.ts';
import type { BuildingContent, Employee } from '../content.ts';
import { type BuildingLayout, buildingLayout } from '../layout/building.ts';
import type { Drawing } from '../objects/drawing.ts';
import { closeDoors, hangBunting, openDoors, turnOutLights } from '../objects/finale.ts';
import { starBurst } from '../objects/particles.ts';
import { addRoom, addWindow, MOVING_IN } from '../objects/room.ts';
import { StageScene } from '../objects/stage-scene.ts';
import { addShopFront, addSign, addSky, addSolver, addWalls } from '../objects/street.ts';

/** Sol's own fate is shown this much later than the player's. */
const SOLVERS_TURN = 1800;

const starsOf = (employees: (Employee | undefined)[], all: number): { lit: number; all: number } => ({
  lit: employees.filter((employee) => employee?.isGood).length,
  all,
});

const newestIn = ({ floors, finale }: BuildingContent): number =>
  finale ? -1 : floors.findLastIndex(({ employee }) => employee);

export class BuildingScene extends StageScene<BuildingContent> {
  private *addSolvers(
    content: BuildingContent,
    { solvers: house, unit }: BuildingLayout,
    name: string,
  ): Generator<undefined> {
    const [{ floors, finale }, newest] = [content, newestIn(content)];
    addWalls(this, house, SOLVERS_PAINT);
    const sign = addSign(
      this,
      house,
      name,
      starsOf(
        floors.map(({ solvers }) => solvers),
        content.goodHires,
      ),
    );
    const moodOf = ({ isGood }: Employee): Mood => moodOfEmployee(isGood, finale?.solverOpened);
    for (const [job, floor] of floors.entries()) {
      yield;
      addWindow(this, house.floors[job], floor, { isNewest: job === newest, isNext: false, moodOf });
    }
    yield;
    const isPleased = finale?.solverOpened ?? floors.findLast(({ solvers }) => solvers)?.solvers?.isGood;
    addSolver(this, house, SOLVERS_PAINT, isPleased ? 'smug' : 'thinking');
    if (finale?.solverOpened) hangBunting(this, house, unit, SOLVERS_TURN);
    else if (finale) turnOutLights(this, house, sign, SOLVERS_TURN);
  }

  /** It never changes, so the only reason to show it again is to cut its animation short. */
  *show(content: BuildingContent): Generator<undefined> {
    yield* this.clear();
    const [{ floors, finale, solversName }, newest] = [content, newestIn(content)];
    const layout = buildingLayout(this.setup.size, floors.length, solversName !== undefined);
    const { own: house, unit } = layout;
    addSky(this, layout);
    yield;
    if (solversName !== undefined) yield* this.addSolvers(content, layout, solversName);
    yield;
    addWalls(this, house, content);
    const sign = addSign(
      this,
      house,
      content.name,
      starsOf(
        floors.map(({ employee }) => employee),
        content.goodHires,
      ),
    );
    yield;
    yield* addShopFront(this, house, content);
    const moodOf = ({ isGood }: Employee): Mood => moodOfEmployee(isGood, finale?.opened);
    const staff: Drawing[] = [];
    // The newest comes last, so that whatever leaves their room passes in front of the others.
    for (const job of [...floors.keys()].sort((a, b) => Number(a === newest) - Number(b === newest))) {
      yield;
      const isNext = job === newest + 1 && floors[job].line !== undefined;
      const person = yield* addRoom(this, house.floors[job], floors[job], { isNewest: job === newest, isNext, moodOf });
      if (person) staff.push(person);
    }
    yield;
    if (finale?.opened) yield* openDoors(this, house, staff, content, unit);
    else if (finale) closeDoors(this, house, sign, content, unit);
    else if (floors[newest].employee?.isGood) starBurst(this, house.sign, MOVING_IN.remark);
  }
}
