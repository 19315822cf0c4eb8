/** The only part of the stage in the first download. */

import { nextFrame, nextTask } from '../slices.ts';
import type { Stage } from './stage.ts';
import { isFastOn } from './webgl.ts';
import WebglWorker from './webgl-worker.ts?worker';

/** Starting WebGL blocks its thread for longer than anything else in the game, so a worker tries first. */
async function hasFastWebgl(): Promise<boolean> {
  const inWorker = new Promise<boolean | undefined>((resolve, reject) => {
    if (typeof OffscreenCanvas === 'undefined') return resolve(undefined);
    const worker = new WebglWorker();
    worker.onmessage = ({ data }) => {
      worker.terminate();
      resolve(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      reject();
    };
  });
  const onPage = (): boolean | undefined =>
    isFastOn(Object.assign(document.createElement('canvas'), { width: 1, height: 1 }));
  return (await inWorker.catch(() => undefined)) ?? onPage() ?? false;
}

/**
 * The stage imports these too. Importing them here first runs each in a task of its own, and not all in one long one.
 */
const HEAVY_PARTS = [() => import('./art/faces.ts'), () => import('phaser-src/core/Game.js')];

/** Phaser's WebGL renderer, if there is a graphics card for it. */
const fastRenderer = async (): Promise<unknown> =>
  (await hasFastWebgl()) ? (await import('phaser-src/renderer/webgl/WebGLRenderer.js')).default : undefined;

/** `onFailure` hears of any fault in drawing. */
export async function loadStage(onFailure: (error: unknown) => void): Promise<Stage> {
  // The page is on screen before anything else is fetched.
  let turn = nextFrame();
  function inTurn<T>(start: () => Promise<T>): Promise<T> {
    const started = turn.then(start);
    turn = turn.then(nextTask);
    return started;
  }
  const renderer = inTurn(fastRenderer);
  const parts = HEAVY_PARTS.map((part) => inTurn<unknown>(part));
  const [{ createStage }, WebGLRenderer] = await Promise.all([inTurn(() => import('./stage.ts')), renderer, ...parts]);
  return createStage(WebGLRenderer, onFailure);
}
