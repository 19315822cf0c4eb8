/** What the stage holds, read from its Phaser scenes, and ways to touch it. */
import { poseAsGraphicsCard } from '../../scripts/browser.js';
import { newDevice, openOn } from './harness.ts';

export const atRest = (page) => page.locator('canvas[data-moving=false]').waitFor();

function withoutWebgl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind.includes('webgl') ? null : getContext.call(this, kind, options);
  };
}

export async function openStage(address, { renderer = 'canvas', ...options } = {}) {
  // Drawing in software is slow for each pixel, and slowest under WebGL, so the screen is coarse.
  const drawing =
    renderer === 'canvas'
      ? { prepare: withoutWebgl, deviceScaleFactor: 1 }
      : { prepare: poseAsGraphicsCard, deviceScaleFactor: 0.5 };
  const device = await newDevice({ stage: true, ...options, ...drawing });
  const page = await openOn(device, address);
  await atRest(page);
  return page;
}

/** Runs in the page. Every named object that is visible, with its words, its data and its middle on the page. */
function readScene(canvas) {
  const [scene, ...others] = canvas.game.scene.getScenes(true);
  const corner = canvas.getBoundingClientRect();
  const within = (object) => (object.visible ? [object, ...(object.list ?? []).flatMap(within)] : []);
  const objects = scene.children.list
    .flatMap(within)
    .filter(({ name }) => name)
    .map((object) => {
      const { tx, ty } = object.getWorldTransformMatrix();
      const words = within(object).flatMap(({ text }) => text ?? []);
      return {
        name: object.name,
        words,
        x: scene.setup.isMirrored ? corner.right - tx : corner.x + tx,
        y: corner.y + ty,
        angle: object.angle,
        ...object.data?.list,
      };
    });
  return { key: [scene, ...others].map((each) => each.scene.key).join(), objects };
}

export async function sceneNow(page) {
  const { key, objects } = await page.locator('canvas').evaluate(readScene);
  const all = (name) => objects.filter((object) => object.name === name);
  return { key, all, one: (name) => all(name)[0], names: objects.map(({ name }) => name) };
}

export const sceneAtRest = (page) => atRest(page).then(() => sceneNow(page));

/** From now on, notes the name of all that is drawn at the top of a scene or on a card, however briefly. */
export async function recordNames(page) {
  const names = await page.locator('canvas').evaluateHandle(({ game }) => {
    const seen = new Map();
    game.events.on('postrender', () => {
      const objects = game.scene.getScenes(true).flatMap((scene) => scene.children.list);
      for (const object of objects.flatMap((each) => [each, ...(each.list ?? [])])) {
        seen.set(object, (seen.get(object) ?? new Set()).add(object.name));
      }
    });
    return seen;
  });
  return () => names.evaluate((seen) => [...seen.values()].flatMap((each) => [...each]));
}

/** Real touches, so that the browser decides what is a scroll. Each function takes one point for each finger. */
export async function fingersOn(page) {
  const session = await page.context().newCDPSession(page);
  const send =
    (type) =>
    (...points) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(({ x, y }, id) => ({ x, y, id })) });
  const [down, move, up, cancel] = ['touchStart', 'touchMove', 'touchEnd', 'touchCancel'].map(send);
  async function slide(from, dx, dy = 0) {
    for (let step = 1; step <= 6; step++) await move({ x: from.x + (dx * step) / 6, y: from.y + (dy * step) / 6 });
  }
  return { down, move, up, cancel, slide };
}
