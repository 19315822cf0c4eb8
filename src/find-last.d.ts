/** The part of ES2023 that Safari 15.4 has. tsconfig.json in this folder leaves out the rest. */
interface ReadonlyArray<T> {
  findLast(matches: (value: T, index: number) => unknown): T | undefined;
  findLastIndex(matches: (value: T, index: number) => unknown): number;
}

interface Array<T> {
  findLast(matches: (value: T, index: number) => unknown): T | undefined;
  findLastIndex(matches: (value: T, index: number) => unknown): number;
}
