import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type TestProjectInlineConfiguration, type ViteUserConfig } from 'vitest/config';
import { languages } from './scripts/languages.js';
import { OLDEST_BROWSERS } from './scripts/oldest-browsers.js';
import { oneFile } from './scripts/one-file.js';
import { peeps } from './scripts/peeps.js';
import { slimFonts } from './scripts/slim-fonts.js';
import { PHASER_SOURCE, slimPhaser } from './scripts/slim-phaser.js';
import { stageEarly } from './scripts/stage-early.js';
import { COLORS, type Colors, DARK_COLORS, WHEN_DARK } from './src/stage/tokens.ts';

const DESCRIPTION = 'Hire the very best, with one look at each candidate and an expert who is sometimes wrong.';
const POLICY = "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'";

/** Fills in the page's head and the colour tokens. The dev server needs inline styles, so it gets no policy. */
const pageParts = (policy?: string): Plugin => ({
  name: 'page-parts',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('base.css')) return null;
    const rule = (selector: string, colors: Colors): string =>
      `${selector} { ${Object.entries(colors)
        .map(([name, color]) => `--${name}: ${color};`)
        .join(' ')} }`;
    return `${code}\n${rule(':root', COLORS)} @media ${WHEN_DARK} { ${rule(':root', DARK_COLORS)} }`;
  },
  transformIndexHtml(_, { server }) {
    // Most chat programs want the preview's full address, which only the host knows.
    const site = process.env.SITE_URL?.replace(/\/?$/, '/') ?? '';
    return [
      ...(server || !policy ? [] : [{ 'http-equiv': 'Content-Security-Policy', content: policy }]),
      { name: 'description', content: DESCRIPTION },
      { name: 'color-scheme', content: 'light dark' },
      { name: 'theme-color', content: DARK_COLORS.paper, media: WHEN_DARK },
      { name: 'theme-color', content: COLORS.paper },
      { property: 'og:description', content: DESCRIPTION },
      { property: 'og:image', content: `${site}preview.png` },
    ].map((attrs) => ({ tag: 'meta', attrs }));
  },
});

const offline = VitePWA({
  injectRegister: false,
  // Behind a proxy's password, the manifest needs it too.
  useCredentials: true,
  manifest: {
    name: 'Best So Far',
    short_name: 'Best So Far',
    description: DESCRIPTION,
    theme_color: COLORS.paper,
    background_color: COLORS.paper,
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
      purpose: 'any maskable',
    })),
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,woff2}'],
    // A new version waits until no tab uses the old one: see src/ui/platform/browser/offline.ts.
    clientsClaim: true,
    skipWaiting: false,
    inlineWorkboxRuntime: true,
    // Every page is index.html with a query. Any other address under the game's folder is a neighbour's.
    ignoreURLParametersMatching: [/.*/],
    navigateFallback: null,
  },
});

/** The notices of the packages that are bundled. */
const LICENCES = { fileName: 'licences.txt' };

/**
 * On a slow connection each file costs a wait, and the bundler would make dozens of small ones. A group also takes what
 * its modules import, so the groups are in the order in which a first visit needs them.
 */
const CHUNKS = [
  { name: 'index', tags: ['$initial' as const] },
  { name: 'shared', test: /stage\/(tokens|content)\.ts|helpers\/(esm\/)?defineProperty/ },
  { name: 'pen', test: /stage\/(art\/(pen|casting)|layout\/lines)\.ts/ },
  { name: 'Game', test: /phaser\/src\/(core\/Game|renderer\/webgl\/Utils)\.js/ },
  { name: 'stage', test: /stage\/stage\.ts/ },
  { name: 'extras', test: /play\/tools\.tsx|firm\/firm-bar\.tsx|words\/voices\.ts|kit\/print\.css/ },
  { name: 'review', test: /solver\/review\.ts/ },
  { name: 'ending', test: /game\/after-round\.tsx/ },
];

const COMPILED_EARLY = ['index', 'pen', 'stage', 'extras', 'review', 'ending', 'screens', 'building-scene'];

const site: UserConfig = {
  base: './',
  publicDir: 'assets/public',
  plugins: [pageParts(POLICY), slimPhaser(), slimFonts, peeps, stageEarly, languages('linked'), offline],
  resolve: { alias: { 'phaser-src': PHASER_SOURCE, howler: 'howler/src/howler.core.js' } },
  optimizeDeps: { rolldownOptions: { plugins: [slimPhaser()] } },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    // Styles and workers follow this too.
    target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => `${name}${version}`),
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    // The first download holds the name of every file that may be preloaded, so only those that a round waits for are.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (file, needed) => (/\b(index|stage|review)-[\w-]{8}\.js$/.test(file) ? needed : []),
    },
    license: LICENCES,
    rolldownOptions: {
      output: {
        codeSplitting: { groups: CHUNKS },
        // With this, Chromium compiles a file while it arrives, and not each function in the key press that first needs it.
        postBanner: ({ name }) => (COMPILED_EARLY.includes(name) ? '//# allFunctionsCalledOnLoad' : ''),
        // It holds the name of every style sheet too.
        assetFileNames: ({ names }) => `assets/${names[0].endsWith('.css') ? '' : '[name]-'}[hash][extname]`,
      },
    },
  },
};

/** The same game with everything inlined. It goes beside the site, after the service worker has listed what to keep. */
const single: UserConfig = {
  ...site,
  plugins: [pageParts(), slimPhaser(), peeps, languages('inlined'), oneFile],
  worker: { format: 'iife' },
  build: {
    target: site.build?.target,
    outDir: 'dist/site',
    emptyOutDir: false,
    copyPublicDir: false,
    assetsInlineLimit: () => true,
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: 3000,
    rolldownOptions: { output: { codeSplitting: false } },
  },
};

/** Everything but SQLite's native part is bundled, so that the installed command is small and starts quickly. */
const cli: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true, external: ['libsql'] },
  build: {
    ssr: 'src/cli/best-so-far.ts',
    outDir: 'dist/cli',
    target: 'node20',
    license: LICENCES,
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
};

/** One file with nothing left to install, for Node and for bundlers. */
const library: UserConfig = {
  publicDir: false,
  build: {
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
    outDir: 'dist/library',
    minify: false,
    license: LICENCES,
  },
};

/**
 * These visit every screen, try each way of delivering the game, install packages, or need Firefox, WebKit or WebGL.
 * `npm test` leaves them to `npm run test:slow`.
 */
const SLOW_TESTS = ['test/{screens,delivery,engines}/*.test.ts', 'test/cli/install.test.ts'];
/** These replace a module or a global, so each needs a process of its own. All other files share three. */
const LONE_TESTS = ['test/ui/*.test.ts', 'test/classroom/hand-ins.test.ts'];

const testsIn = (name: string, include: string[], exclude: string[] = []): TestProjectInlineConfiguration => ({
  test: {
    ...{ name, include, exclude },
    isolate: name === 'lone',
    setupFiles: 'test/each-file.ts',
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 40_000 } },
  },
});

// A browser test spends much of its time waiting for an animation or a poll, so two cores keep three workers busy.
const testing = (...projects: TestProjectInlineConfiguration[]): ViteUserConfig => ({
  test: { maxWorkers: 3, globalSetup: 'test/shared-server.ts', projects },
});

export default defineConfig(({ mode }) => {
  if (mode === 'slow') return testing(testsIn('slow', SLOW_TESTS));
  if (mode !== 'test') return { cli, library, 'one-file': single }[mode] ?? site;
  return testing(
    testsIn('browser', ['test/browser/*.test.ts']),
    testsIn('quick', ['test/**/*.test.ts'], ['test/browser/**', ...SLOW_TESTS, ...LONE_TESTS]),
    testsIn('lone', LONE_TESTS),
  );
});
