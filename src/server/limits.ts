/** Every limit on rooms. docs/teaching-reference.md states them. A whole school may share one address, so those by address are wide. */
import { recentOf } from '../game/recent.ts';
import type { RefusalCode } from '../words/refusals.ts';
import { refusalOf } from './refusal.ts';

export const MAX_BODY_BYTES = 16 * 1024;
export const MAX_ROOMS = 1000;
export const MAX_PLAYERS = 2000;
/** Table cells or states. The server solves on its one thread, so this keeps a solve to a few milliseconds. */
export const MAX_SOLVING_SIZE = 1_000_000;
/** For one room. Each set is solved, and searched for hard calls, on that same thread. */
export const MAX_SETS_OF_RULES = 8;
/** In the units of replayWork: about rounds × candidates. */
export const MAX_REPLAY_WORK = 16_000;
/** When the server is full, a room that nobody joined in this time gives up its place. */
export const EMPTY_ROOM_LIFE = 24 * 60 * 60 * 1000;

/** For rooms to expire after. */
export const MOST_DAYS = 36_500;
/** In seconds. */
export const LONGEST_TIMER = 600;

export const WRONG_CODES = { burst: 300, perSecond: 2 };
export const NEW_ROOMS = { burst: 100, perSecond: 1 / 30 };

const MAX_ADDRESSES = 10_000;

/** A token bucket for each address. */
export class Allowance {
  private readonly buckets = recentOf<string, { tokens: number; at: number }>(MAX_ADDRESSES);
  private readonly rate: { burst: number; perSecond: number };
  private readonly advice: RefusalCode;

  constructor(rate: { burst: number; perSecond: number }, advice: RefusalCode) {
    this.rate = rate;
    this.advice = advice;
  }

  /** The address's bucket, topped up for the time that has passed. */
  private bucketOf(address: string): { tokens: number } {
    const [{ burst, perSecond }, now] = [this.rate, performance.now()];
    const bucket = this.buckets(address, () => ({ tokens: burst, at: now }));
    return Object.assign(bucket, {
      tokens: Math.min(burst, bucket.tokens + ((now - bucket.at) / 1000) * perSecond),
      at: now,
    });
  }

  refuseIfSpent(address: string): void {
    if (this.bucketOf(address).tokens < 1) throw refusalOf(429, this.advice);
  }

  spend(address: string): void {
    this.bucketOf(address).tokens--;
  }
}
