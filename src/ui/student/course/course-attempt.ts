/**
 * One student's attempt in a course system. The system's record is the truth, but a system can say that it has saved
 * what never reached it. So this browser keeps a copy, from which a later visit makes good what was lost.
 */

import { type Signal, signal } from '@preact/signals';
import { type Basis, markOf } from '../../../classroom/report/marks.ts';
import { isFinished } from '../../../game/moves.ts';
import type { Challenge, Game, Moves } from '../../../game/types.ts';
import { parseLabel } from '../../../game/values.ts';
import { finish } from '../../../game/work.ts';
import { piecesOf } from '../../../links/pieces.ts';
import { checkValue, resultLink } from '../../../links/result-link.ts';
import { courseRecordOf, exerciseCheck, furthestOf, movesIn } from '../../../package/course-record.ts';
import { figuresOf, reviewGame } from '../../../solver/review.ts';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { read, watch, write } from '../../platform/storage/local.ts';
import type { CourseSystem } from './course-system.ts';

/** How things stand between this page and the course system. The page writes to it only while `isWriting`. */
export type CourseStatus =
  | 'preview'
  | 'unreadable'
  | 'otherTab'
  | 'completed'
  /** The system lists the exercise as completed, but no longer has its moves. */
  | 'forgotten'
  | 'sent'
  | 'refused'
  | 'offline'
  /** The student has said that they are done. */
  | 'ended';

const TIME_TO_ANSWER = 200;

/**
 * An attempt is played in only one tab, since a second could write an older record over a newer one. This resolves once
 * any earlier tab has had time to answer. `onLost` is called if one did, or if another tab plays while this one sleeps.
 * Web Locks would be simpler, but plain HTTP has none.
 */
async function claimTab(key: string, onLost: () => void): Promise<void> {
  const channel = new BroadcastChannel(`best-so-far:${key}`);
  let isHeld = false;
  function lose(): void {
    channel.close();
    onLost();
  }
  channel.onmessage = ({ data }) => {
    if (data === 'held') lose();
    else if (isHeld) channel.postMessage('held');
  };
  watch(key, lose);
  channel.postMessage('wanted');
  await new Promise((resolve) => setTimeout(resolve, TIME_TO_ANSWER));
  isHeld = true;
}

const RETRY_TIME = 15_000;

/** It outlives the page's screens, which a change of language makes afresh. */
export class CourseAttempt {
  readonly system: CourseSystem;
  readonly marking: Basis;
  readonly game: Signal<Game>;
  /** Undefined while it waits to hear from any other tab. */
  readonly status = signal<CourseStatus | undefined>(undefined);
  private readonly key: string;

  constructor(system: CourseSystem, challenge: Challenge, marking: Basis) {
    const begun = { challenge, name: parseLabel('name', system.studentId), moves: [''], coached: [] };
    [this.system, this.marking, this.game] = [system, marking, signal<Game>(begun)];
    this.key = `course:${exerciseCheck(challenge)}-${checkValue({ name: begun.name })}`;
    void this.open(begun);
  }

  private async open(begun: Game): Promise<void> {
    const { system, status } = this;
    if (system.isPreview) {
      // Otherwise a preview would be a rehearsal of the student's own deal.
      this.game.value = { ...begun, challenge: { ...begun.challenge, seed: freshSeed() } };
      return this.stop('preview');
    }
    const saved = movesIn(system.record, begun);
    const copy = movesIn(read(this.key, ({ record }) => `${record}`) ?? '', begun);
    // With no record at all, the teacher may have removed the attempt to allow another, so the copy is not used.
    const game = saved === 'none' || saved === 'unreadable' ? begun : { ...begun, moves: furthestOf(saved, copy) };
    this.game.value = game;
    if (system.isCompleted && !isFinished(game)) return this.stop('forgotten');
    if (saved === 'unreadable') return this.stop('unreadable');
    if (system.isCompleted && (system.mark !== undefined || !system.givesCredit)) return this.stop('completed');

    await claimTab(this.key, () => this.stop('otherTab'));
    if (status.peek() === 'otherTab') return;
    system.begin();
    this.send();
    // An unfinished game that did get through is not sent again, since it may have gone on at another device.
    addEventListener('online', () => (this.hasFailed() || isFinished(this.game.peek())) && this.sendAgain());
    setInterval(() => this.hasFailed() && navigator.onLine && this.sendAgain(), RETRY_TIME);
    // A tab in which nothing was played has nothing to add, and may know less than the system does by now.
    addEventListener(
      'pagehide',
      () => this.isWriting() && (this.game.peek() !== game || isFinished(game)) && system.endVisit(),
    );
  }

  /** Nothing more is written to the course system, and the student is told why. */
  private stop(reason: CourseStatus): void {
    this.status.value = reason;
  }

  private hasFailed = (): boolean => this.status.peek() === 'refused' || this.status.peek() === 'offline';

  isWriting = (): boolean => this.status.peek() === 'sent' || this.hasFailed();

  /** Out of 100, for a finished game. */
  mark(): number {
    const rounds = finish(reviewGame(this.game.peek())).map(figuresOf);
    return markOf(rounds, { ...this.marking, outOf: 100 });
  }

  /** The last move brings the mark and the result with it. */
  private send(isAgain = false): void {
    const game = this.game.peek();
    const record = courseRecordOf(game);
    write(this.key, { record });
    const result = isFinished(game) ? { mark: this.mark(), responses: piecesOf(resultLink(game)) } : undefined;
    if (isAgain) this.system.prepareResend(record, result, this.hasFailed());
    const isTaken = this.system.save(record, result);
    this.status.value = navigator.onLine ? (isTaken ? 'sent' : 'refused') : 'offline';
  }

  private sendAgain(): void {
    if (this.isWriting()) this.send(true);
  }

  play(moves: Moves[]): void {
    if (moves === this.game.peek().moves) return;
    this.game.value = { ...this.game.peek(), moves };
    if (this.isWriting()) this.send();
  }

  /** A system may unload the page once it is told this, so the student says when. */
  end(): void {
    this.sendAgain();
    if (this.status.peek() !== 'sent') return;
    this.system.endVisit();
    this.stop('ended');
  }
}
