/** Fetches and starts the stage, in steps that are short enough not to hold up a key. */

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
  // The stage imports the outlines and Phaser too. Here each starts sooner, and runs in a task of its own.
  inTurn(() => import('virtual:peeps')).catch(() => {});
  const [WebGLRenderer, , { createStage }] = await Promise.all([
    inTurn(fastRenderer),
    inTurn(() => import('phaser-src/core/Game.js')),
    inTurn(() => import('./stage.ts')),
  ]);
  return createStage(WebGLRenderer, onFailure);
}
