/** The project's own source, for tests of its shape. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const paths = readdirSync('src', { recursive: true }).map((path) => `src/${path.replaceAll('\\', '/')}`);

/** By path, without comments. */
export const SOURCES = new Map(
  paths
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => [path, readFileSync(path, 'utf8').replace(/^\s*\/\*[\s\S]*?\*\/|\/\/ .*/gm, '')]),
);

/** The project's files that one imports: at once, lazily, or for their types alone. */
export const importsOf = (path) =>
  [...SOURCES.get(path).matchAll(/(?:from |import\(|import )'(\.[^']+)'/g)].map(([, to]) =>
    posix.join(posix.dirname(path), to),
  );
