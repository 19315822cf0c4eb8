import { newSeed } from '../../../game/new-seed.ts';

export const freshSeed = (): string => newSeed(Math.random);
