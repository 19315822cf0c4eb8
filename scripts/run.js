// Runs a TypeScript file, which Node 20 cannot do alone: `node scripts/run.js FILE [ARGUMENTS]`.
// It is bundled first, so that it runs at the speed of the built product.
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const [entry] = process.argv.splice(2, 1);
const outDir = resolve('dist/run');
await build({ configFile: false, logLevel: 'warn', build: { ssr: entry, outDir, target: 'node20' } });
await import(pathToFileURL(resolve(outDir, basename(entry).replace(/\.ts$/, '.js'))).href);
