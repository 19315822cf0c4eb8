/** The release that figures are set beside. It is built once, in the temporary folder. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IS_QUICK, percentile, report, type Site, withSite } from './measure.ts';

const RELEASE = '68b98a6';

export function builtRelease(): string {
  const folder = join(tmpdir(), `best-so-far-${RELEASE}`);
  if (!existsSync(join(folder, '.git'))) execFileSync('git', ['clone', '--quiet', '--no-checkout', '.', folder]);
  execFileSync('git', ['checkout', '--quiet', RELEASE], { cwd: folder });
  execFileSync(process.execPath, ['scripts/ready.js'], { cwd: folder, stdio: 'inherit' });
  return folder;
}

/** A name, and how to write the figure. */
export type Measure = [what: string, format: (figure: number) => string];

/** Measures this checkout and the release in turns, each time in a new browser, and reports the medians. */
export async function besideRelease(
  measures: Measure[],
  measure: (site: Site) => Promise<number[]>,
  { runs = 1, flags = [] as string[] } = {},
): Promise<void> {
  const roots = ['.', builtRelease()];
  const results = roots.map((): number[][] => []);
  for (let run = 0; run < (IS_QUICK ? 1 : runs); run++) {
    for (const [index, root] of roots.entries()) results[index].push(await withSite(measure, root, flags));
  }
  for (const [index, [what, format]] of measures.entries()) {
    const [own, released] = results.map((each) =>
      percentile(
        each.map((figures) => figures[index]),
        0.5,
      ),
    );
    const share = released > 0 ? `; ${(own / released).toFixed(2)} of it` : '';
    report(what, `${format(own)}; ${RELEASE} ${format(released)}${share}`);
  }
}
