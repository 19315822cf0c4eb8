// A Vite plugin that folds the built game into one HTML file, whose policy allows only its own script and style.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { assemble } from '../src/package/one-file.ts';

/** @param {string} text */
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** @param {string} character */
const codeOf = (character) => (character.codePointAt(0) ?? 0).toString(16);

// All in ASCII, so that no host's idea of the character set can change a hash.
/** @param {string} code */
const inlineScript = (code) =>
  code.replace(/[^\n\t -~]|<(?=\/script|!--)/gi, (unit) => `\\u${codeOf(unit).padStart(4, '0')}`);
/** @param {string} css */
const inlineStyle = (css) => css.replace(/[^\n -~]/gu, (character) => `\\${codeOf(character).padStart(6, '0')}`);

/** @param {string} script @param {string} check @param {string} style */
const policyFor = (script, check, style) =>
  [
    "default-src 'none'",
    `script-src ${hashOf(script)} ${hashOf(check)}`,
    `style-src ${hashOf(style)}`,
    'img-src data: blob:',
    'font-src data:',
    'media-src data:',
    'worker-src blob:',
    // A rehearsal's phone is a copy of this file, in a frame.
    'frame-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** @param {string} id @param {string} content */
const dataElement = (id, content) => `<script type="application/json" id="${id}">${content}</script>`;

/** @type {import('vite').Plugin[]} */
export const oneFile = [
  {
    name: 'inline-workers',
    enforce: 'pre',
    transform: (code) => (code.includes("?worker'") ? code.replaceAll("?worker'", "?worker&inline'") : null),
  },
  {
    name: 'one-file',
    enforce: 'post',
    generateBundle: {
      // After Vite has finished rewriting the dynamic imports.
      order: 'post',
      handler(_, bundle) {
        /** @param {string} ending */
        const textOf = (ending) => {
          const [file, ...more] = Object.values(bundle).filter(({ fileName }) => fileName.endsWith(ending));
          if (!file || more.length > 0) throw new Error(`The one file needs exactly one ${ending} file.`);
          return file.type === 'chunk' ? file.code : `${file.source}`;
        };
        const [script, style] = [inlineScript(textOf('.js')), inlineStyle(textOf('.css'))];
        const check = inlineScript(readFileSync('assets/public/start-check.js', 'utf8').replaceAll('\r', ''));
        const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync('assets/public/icon.svg', 'utf8'))}`;
        const head = [
          `<meta http-equiv="Content-Security-Policy" content="${policyFor(script, check, style)}" />`,
          `<link rel="icon" href="${icon}" />`,
          dataElement('built-in', 'null'),
          '<style id="style">@style@</style>',
        ];
        const end = [
          `<script>${check}</script>`,
          dataElement('shell', '@shell@'),
          dataElement('licences', '@licences@'),
          '<script type="module" id="script">@script@</script>',
        ];
        const shell = textOf('.html')
          .replaceAll('\r', '')
          .replace(/ *<(?:link|script|meta property="og:image")[^>]*>(?:<\/script>)?\n/g, '')
          .replace('</head>', () => `${head.join('\n')}\n</head>`)
          .replace('</body>', () => `${end.join('\n')}\n</body>`);
        // The site is built first, from the same packages.
        const licences = readFileSync('dist/site/licences.txt', 'utf8');
        for (const name of Object.keys(bundle)) delete bundle[name];
        this.emitFile({
          type: 'asset',
          fileName: 'best-so-far.html',
          source: assemble({ shell, style, script, licences }),
        });
      },
    },
  },
];
