// Runs Biome's checks on the current folder, whatever its line endings.
// Biome accepts only one kind, and a tree from Windows may have both, so it is given a copy with LF throughout.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SKIPPED = ['.git', 'node_modules', 'dist'];
const BIOME = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');

/** @param {string} from @param {string} to @returns {void} */
function copyWithLf(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (SKIPPED.includes(entry.name)) continue;
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) copyWithLf(source, target);
    // Latin-1 carries every other byte through unchanged.
    if (entry.isFile()) writeFileSync(target, readFileSync(source, 'latin1').replaceAll('\r\n', '\n'), 'latin1');
  }
}

const copy = mkdtempSync(join(tmpdir(), 'best-so-far-lint-'));
try {
  copyWithLf('.', copy);
  const args = [BIOME, 'ci', '--error-on-warnings', '.'];
  process.exitCode = spawnSync(process.execPath, args, { cwd: copy, stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
