import alea from 'seedrandom/lib/alea.js';

/**
 * Numbers in [0, 1) that belong to `key`. Alea, because seedrandom's default generator
 * gives "ab" and "abab" the same stream.
 */
export const streamFor = (key: string): (() => number) => alea(key);

/** 1 to `count` in a uniformly random order, by Fisher and Yates's shuffle from the top down. */
export function shuffled(count: number, random: () => number): number[] {
  const order: number[] = [];
  for (let i = 1; i <= count; i++) order.push(i);
  for (let i = count - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const held = order[i];
    order[i] = order[j];
    order[j] = held;
  }
  return order;
}

export const pick = <T>(items: readonly T[], random: () => number): T => items[Math.floor(random() * items.length)];
