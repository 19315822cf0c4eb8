// A Vite plugin that builds Phaser from its source, without what the stage never uses. src/stage/phaser.ts has what it does.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const PHASER_SOURCE = join(dirname(createRequire(import.meta.url).resolve('phaser/package.json')), 'src');

/** Phaser's own build replaces `typeof FLAG` with one of these. */
const FLAGS = {
  CANVAS_RENDERER: true,
  WEBGL_RENDERER: true,
  WEBGL_DEBUG: false,
  FEATURE_SOUND: false,
  PLUGIN_CAMERA3D: false,
  PLUGIN_FBINSTANT: false,
};

const NOTHING = 'function () {}';
const CAMERA_EFFECT = ['update', 'reset', 'preRender', 'postRenderCanvas', 'postRenderWebGL', 'destroy'];
const LIST_TOOLS = ['Add', 'AddAt', 'BringToTop', 'GetFirst', 'Remove', 'RemoveBetween', 'SendToBack', 'StableSort'];

/** Phaser's core would import this renderer. The stage fetches it only where it is used, and hands it to the game. */
const WEBGL_RENDERER = "require('../renderer/webgl/WebGLRenderer')";

/** @param {string} folder @param {string[]} starts */
const within = (folder, starts) => starts.map((start) => `${folder}/${start}`);

const NODES = 'renderer/webgl/renderNodes';

/**
 * Files that Phaser's core imports whether or not they are wanted, by how their paths begin, and what stands in for them.
 * test/browser/stage.test.ts draws every scene under both renderers, and so finds one that is needed after all.
 * @type {[string[], string][]}
 */
const LEFT_OUT = [
  // Filters, lights, tile maps, meshes and outlined shapes.
  [
    within(NODES, [
      'filters/',
      'DrawLine.js',
      'DynamicTextureHandler.js',
      'FillPath.js',
      'FillTri.js',
      'StrokePath.js',
    ]),
    NOTHING,
  ],
  [['PointLight', 'Shape', 'Strip', 'TileSprite', 'Tri'].map((kind) => `${NODES}/BatchHandler${kind}.js`), NOTHING],
  [within(NODES, ['submitter/SubmitterTile', 'submitter/SubmitterMesh', 'texturer/TexturerTile']), NOTHING],
  [within(`${NODES}/transformer`, ['TransformerTile', 'TransformerStamp', 'TransformerVertex']), NOTHING],
  [[`${NODES}/defaults/DefaultGraphicsSDFNodes.js`], "require('./DefaultGraphicsNodes')"],
  [
    within('gameobjects/shape', [
      'FillPathWebGL',
      'GradientWebGL',
      'ShapeSDFWebGL',
      'StrokePathWebGL',
      'LineStyleCanvas',
    ]),
    NOTHING,
  ],
  [['gameobjects/components/FilterList.js'], 'class { length = 0; getActive() { return []; } destroy() {} }'],
  [['gameobjects/components/PathFollower.js'], '{}'],
  // Sprite sheets and their animations, and textures that are drawn into.
  [['animations/AnimationManager.js', 'textures/DynamicTexture.js', 'gameobjects/layer/'], NOTHING],
  [['textures/parsers/index.js'], "{ Image: require('./Image') }"],
  [['gameobjects/tilesprite/TileSprite.js'], 'class { setOrigin() { return this; } destroy() {} }'],
  // A camera's fades and shakes, hit areas that are not boxes, gradients, staggered tweens and full screen.
  [
    within('cameras/2d/effects', ['Fade', 'Flash', 'Pan', 'RotateTo', 'Shake', 'Zoom']),
    `class { ${CAMERA_EFFECT.map((name) => `${name}() {}`).join(' ')} }`,
  ],
  [within('geom', ['circle/', 'ellipse/', 'polygon/', 'triangle/']), NOTHING],
  [within('geom', ['line/GetPoint', 'line/Random', 'rectangle/GetPoint', 'rectangle/Random.js']), NOTHING],
  [within('gameobjects/graphics', ['BatchGradientWebGL', 'CreateGradient', 'GetCanvasGradient']), NOTHING],
  [['tweens/builders/StaggerBuilder', 'tweens/tween/TweenFrameData', 'dom/CreateDOMContainer'], NOTHING],
  [['device/Fullscreen.js'], '{}'],
  [['utils/array/index.js'], `{ ${LIST_TOOLS.map((name) => `${name}: require('./${name}')`).join()} }`],
  // The page has the keys, and howler the sound. Asking what a browser can play is slow, too.
  [['input/keyboard/KeyboardManager.js', 'core/DebugHeader.js', 'renderer/snapshot/'], NOTHING],
  [within('device', ['Audio.js', 'Video.js', 'CanvasFeatures.js']), '{}'],
  // It would make a WebGL context only to see that it can, which the stage has found out already.
  [['device/Features.js'], '{ canvas: true, webGL: true }'],
  [['math/index.js'], "{ RandomDataGenerator: require('./random-data-generator/RandomDataGenerator') }"],
];

/**
 * A build fails if Phaser has moved or dropped something that is replaced here, since the stage would otherwise grow
 * without a word.
 * @returns {import('vite').Plugin}
 */
export function slimPhaser(leftOut = LEFT_OUT) {
  const standIns = leftOut.flatMap(([starts, standIn]) => starts.map((start) => ({ start, standIn })));
  const unmatched = new Set([WEBGL_RENDERER, ...Object.keys(FLAGS), ...standIns.map(({ start }) => start)]);
  let isBuild = false;
  return {
    name: 'slim-phaser',
    configResolved({ command }) {
      isBuild = command === 'build';
    },
    transform(code, id) {
      const [, file] = id.split('/phaser/src/');
      if (!file) return null;
      /** @param {string} pattern @param {unknown} replacement */
      function matched(pattern, replacement) {
        unmatched.delete(pattern);
        return `${replacement}`;
      }
      const left = standIns.find(({ start }) => file.startsWith(start));
      if (left) return matched(left.start, `module.exports = ${left.standIn};`);
      return code
        .replaceAll(WEBGL_RENDERER, (text) => matched(text, 'game.WebGLRenderer'))
        .replace(/typeof ([A-Z_\d]+)\b/g, (check, flag) => matched(flag, Reflect.get(FLAGS, flag) ?? check))
        .replace(/\bglobal\./g, 'globalThis.');
    },
    buildEnd(error) {
      if (isBuild && !error && unmatched.size > 0)
        this.error(`Nothing in Phaser matches ${[...unmatched].join(', ')}.`);
    },
  };
}
