/** Reads the built site, dependencies and workers included, for what the oldest browsers cannot run. */
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS } from '../../scripts/oldest-browsers.js';
import { OLD_NAMES, TOO_NEW } from './too-new.ts';

/** Too new, but harmless where the site names them. */
const EXCUSED = {
  roundRect: 'src/stage/art/pen.ts supplies it',
  exitFullscreen: 'the slides call it only after requestFullscreen, which they look for',
  OffscreenCanvas: 'src/stage/load.ts looks for it before it starts the worker that uses it',
  moveBefore: 'Preact looks for it first',
  captureStackTrace: 'the workbook reader looks for it first',
  requestPointerLock: 'in Phaser, and the stage never locks the pointer',
  exitPointerLock: 'the same',
  requestVideoFrameCallback: 'in Phaser, and the stage shows no video',
  cancelVideoFrameCallback: 'the same',
  asyncDispose: 'zip.js makes a symbol of its own where there is none',
  dispose: 'Preact Signals only adds a property by that name, and never calls it',
  alpha: "a method of D3's own",
  toArray: 'Plot calls it on Arrow tables only',
  orientation: "a method of Howler's own",
  capture: "a method of Phaser's own",
};

const builtFiles = (ending) =>
  readdirSync('dist/site', { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => [name, readFileSync(`dist/site/${name}`, 'utf8')]);

/** Safari 15.4 has all of ES2022's syntax but static blocks and lookbehind. The parser throws on anything later. */
function newSyntaxIn(code) {
  const tokens = [];
  parse(code, { ecmaVersion: 2022, sourceType: 'module', onToken: tokens });
  return tokens.flatMap(({ type, value }, index) => {
    if (type.label === 'name' && value === 'static' && tokens[index + 1].type.label === '{') return ['static block'];
    // A string may become a pattern.
    return /\(\?<[=!]/.test(value?.pattern ?? value) ? ['lookbehind'] : [];
  });
}

/** The owners of which a page like this one holds instances. Others, such as WebGPU's, only give false alarms. */
const EVERYDAY =
  /^((Typed)?Array|String|Set|Map|Promise|Iterator|Intl\..*|(HTML\w*)?Element|Document|Window|Canvas\w+|Path2D|Blob|Response|URL\w*|Clipboard|Crypto|StorageManager)$/;

/** Finds `Owner.name`, `new Name` and `.name(`. A call written `.name?.(` is safe, and is not found. */
function newApisIn(code) {
  const uses = new Set(
    [/\b[A-Z]\w+\.\w+/g, /\bnew \w+/g, /\.\w+\(/g, /(?<![\w.$])\w+\(/g].flatMap((pattern) => code.match(pattern) ?? []),
  );
  function isUsed({ owner, name }) {
    if (owner === 'globalThis') return uses.has(`new ${name}`) || uses.has(`${name}(`);
    if (uses.has(`${owner}.${name}`)) return true;
    if (OLD_NAMES.has(name) || !EVERYDAY.test(owner)) return false;
    return uses.has(`.${name}(`) || (owner === 'Window' && uses.has(`${name}(`));
  }
  return [...new Set(TOO_NEW.filter(isUsed).map(({ name }) => name))];
}

const newInScript = (code) => [...newSyntaxIn(code), ...newApisIn(code)];

/** What makes Safari 15 drop a whole rule, and the build should have rewritten: media ranges, and nesting. */
const newInStyles = (css) => css.match(/@media[^{]*[<>][^{]*|[{;}]&/g) ?? [];

test.each([
  ['/(?<!a)b/.test(c)', 'lookbehind'],
  ['RegExp(`(?<=a)b`)', 'lookbehind'],
  ['class A { static { b() } }', 'static block'],
  ['a.toSorted()', 'toSorted'],
  ['Object.groupBy(a, b)', 'groupBy'],
  ['AbortSignal.timeout(1)', 'timeout'],
  ['new OffscreenCanvas(1, 1)', 'OffscreenCanvas'],
  ['requestIdleCallback(a)', 'requestIdleCallback'],
  ['form.requestSubmit()', 'requestSubmit'],
])('the scan finds %s', (code, found) => {
  expect(newInScript(code)).toEqual([found]);
});

test('no built script uses what is too new', () => {
  const scripts = builtFiles('.js');
  expect(scripts.map(([name]) => name).join()).toMatch(/-worker-/);
  const found = scripts.flatMap(([file, code]) =>
    newInScript(code).flatMap((name) => (Object.hasOwn(EXCUSED, name) ? [] : `${file}: ${name}`)),
  );
  expect(found).toEqual([]);
});

test('no built style is nested, or has a media range', () => {
  expect(newInStyles('@media (width<50rem){a{color:red;&b{top:0}}}')).toHaveLength(2);
  expect(builtFiles('.css').flatMap(([, css]) => newInStyles(css))).toEqual([]);
});

test('the script that turns older browsers away is one that they can read', () => {
  expect(() => parse(readFileSync('dist/site/start-check.js', 'utf8'), { ecmaVersion: 5 })).not.toThrow();
});

test.each(['index.html', 'docs/playing.md'])('%s names the versions that the build is for', (file) => {
  const { safari, chrome, firefox } = OLDEST_BROWSERS;
  const text = readFileSync(file, 'utf8');
  for (const name of [`Safari ${safari}`, `Chrome ${chrome}`, `Firefox ${firefox}`]) expect(text).toContain(name);
});
