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

/**
 * Files that Phaser's core imports whether or not they are wanted, and what stands in for each.
 * test/browser/stage.test.ts draws every scene under both renderers, and so finds one that is needed after all.
 * @type {[RegExp, string][]}
 */
const LEFT_OUT = [
  // Filters, lights, tile maps, meshes and outlined shapes.
  [/renderNodes\/filters\//, NOTHING],
  [/renderNodes\/BatchHandler(PointLight|Shape|Strip|TileSprite|Tri)\.js/, NOTHING],
  [/renderNodes\/(DrawLine|DynamicTextureHandler|FillPath|FillTri|StrokePath)\.js/, NOTHING],
  [/renderNodes\/\w+\/(Submitter|Texturer|Transformer)(Tile|Mesh|Stamp|Vertex)/, NOTHING],
  [/DefaultGraphicsSDFNodes\.js/, "require('./DefaultGraphicsNodes')"],
  [/^geom\/polygon\/|^gameobjects\/shape\/(FillPath|Gradient|ShapeSDF|StrokePath)WebGL|BatchGradientWebGL/, NOTHING],
  [/^gameobjects\/components\/FilterList\.js/, 'class { length = 0; getActive() { return []; } destroy() {} }'],
  [/^gameobjects\/components\/PathFollower\.js/, '{}'],
  // Sprite sheets and their animations, and textures that are drawn into.
  [/^animations\/AnimationState\.js|^animations\/AnimationManager\.js/, NOTHING],
  [/^textures\/DynamicTexture\.js|^gameobjects\/layer\//, NOTHING],
  [/^textures\/parsers\/index\.js/, "{ Image: require('./Image') }"],
  [/^gameobjects\/tilesprite\/TileSprite\.js/, 'class { setOrigin() { return this; } destroy() {} }'],
  // A camera's fades and shakes, hit areas that are not boxes, gradients, staggered tweens and full screen.
  [/^cameras\/2d\/effects\/(?!index)/, `class { ${CAMERA_EFFECT.map((name) => `${name}() {}`).join(' ')} }`],
  [/^geom\/(circle|ellipse|triangle)\/|^geom\/(line|rectangle)\/(GetPoints?|Random)\.js/, NOTHING],
  [
    /^gameobjects\/graphics\/\w*Gradient|LineStyleCanvas|StaggerBuilder|TweenFrameData|^dom\/CreateDOMContainer/,
    NOTHING,
  ],
  [/^device\/Fullscreen\.js/, '{}'],
  [/^utils\/array\/index\.js/, `{ ${LIST_TOOLS.map((name) => `${name}: require('./${name}')`).join()} }`],
  // The page has the keys, and howler the sound. Asking what a browser can play is slow, too.
  [/^input\/keyboard\/KeyboardManager\.js|^core\/DebugHeader\.js|^renderer\/snapshot\//, NOTHING],
  [/^device\/(Audio|Video|CanvasFeatures)\.js/, '{}'],
  // It would make a WebGL context only to see that it can, which the stage has found out already.
  [/^device\/Features\.js/, '{ canvas: true, webGL: true }'],
  [/^math\/index\.js/, "{ RandomDataGenerator: require('./random-data-generator/RandomDataGenerator') }"],
];

/** @type {import('vite').Plugin} */
export const slimPhaser = {
  name: 'slim-phaser',
  transform(code, id) {
    const [, file] = id.split('/phaser/src/');
    if (!file) return null;
    const standIn = LEFT_OUT.find(([pattern]) => pattern.test(file))?.[1];
    if (standIn) return `module.exports = ${standIn};`;
    return code
      .replaceAll(WEBGL_RENDERER, 'game.WebGLRenderer')
      .replace(/typeof ([A-Z_\d]+)\b/g, (check, flag) => `${Reflect.get(FLAGS, flag) ?? check}`)
      .replace(/\bglobal\./g, 'globalThis.');
  },
};
