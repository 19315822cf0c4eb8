import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { PHASER_SOURCE, slimPhaser } from '../../scripts/slim-phaser.js';

test('a build fails, and names the path, if Phaser has no file where one is left out', async () => {
  const plugin = slimPhaser([[['utils/Class.js', 'moved/Away.js'], '{}']]);
  const lib = { entry: join(PHASER_SOURCE, 'utils/Class.js'), formats: ['es'] };
  const failure = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [plugin],
    build: { lib, write: false },
  }).catch(String);
  expect(failure).toContain('moved/Away.js');
  expect(failure).not.toContain('utils/Class.js');
});
