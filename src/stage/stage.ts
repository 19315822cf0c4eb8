/** The Phaser game behind the page's stage. It is loaded lazily, and sleeps whenever nothing moves. */

import type Phaser from 'phaser';
import { inSlices, nextFrame, nextTask } from '../slices.ts';
import { fetchFaces } from './art/faces.ts';
import { supplyRoundRect } from './art/pen.ts';
import type { OnMove, StageContent } from './content.ts';
import type { Size } from './layout/geometry.ts';
import { PRESS_LOST, type SceneSetup, type StageScene } from './objects/stage-scene.ts';
import { AUTO, CANVAS, Game, SCENE_PLUGINS, WEBGL } from './phaser.ts';
import { Press } from './press.ts';
import { HiresScene } from './scenes/hires-scene.ts';
import { InterviewScene } from './scenes/interview-scene.ts';
import { ResultScene } from './scenes/result-scene.ts';
import { RevealScene } from './scenes/reveal-scene.ts';
import { UnmaskingScene } from './scenes/unmasking-scene.ts';
import { FONTS, WHEN_DARK } from './tokens.ts';

interface Showing {
  /** The canvas moves into it, and fills it. */
  parent: HTMLElement;
  content: StageContent;
  animated: boolean;
  onMove: OnMove;
}

export interface Stage {
  show(showing: Showing): void;
  /** Removes the canvas, and lets go of every texture and listener. */
  destroy(): void;
}

const SCENES = {
  interview: InterviewScene,
  reveal: RevealScene,
  unmasking: UnmaskingScene,
  hires: HiresScene,
  result: ResultScene,
};

const MAX_PIXEL_RATIO = 3;
const SMALLEST_SIDE = 100;
/** The height that a page keeps for itself beside the tallest scene. */
const LEAST_ROOM_AROUND = 120;
/** In milliseconds. It is short, because the player may press a key while the stage is drawing. */
const SLICE_TIME = 5;

const pixelRatio = (): number => Math.min(MAX_PIXEL_RATIO, devicePixelRatio);

/** Without a `WebGLRenderer` it draws with Canvas. scripts/slim-phaser.js makes Phaser look for that on the game. */
function boot(WebGLRenderer: unknown): Promise<Phaser.Game> {
  return new Promise((resolve) => {
    new Game({
      type: WebGLRenderer ? AUTO : CANVAS,
      parent: null,
      banner: false,
      width: 2,
      height: 2,
      // Edges are smoothed in the textures already, and every scene paints its whole wall.
      render: { antialiasGL: false, clearBeforeRender: false },
      fps: { smoothStep: false },
      plugins: { default: SCENE_PLUGINS },
      // The page owns the keys, the focus and scrolling.
      autoFocus: false,
      input: {
        keyboard: false,
        mouse: { preventDefaultWheel: false, preventDefaultDown: false },
        touch: { capture: false },
      },
      callbacks: { preBoot: (game) => Object.assign(game, { WebGLRenderer }), postBoot: resolve },
    });
  });
}

export async function createStage(WebGLRenderer: unknown, onFailure: (error: unknown) => void): Promise<Stage> {
  supplyRoundRect();
  const fonts = [`700 16px ${FONTS.heading}`, `600 16px ${FONTS.body}`, `800 16px ${FONTS.body}`];
  await nextTask();
  const [game] = await Promise.all([
    boot(WebGLRenderer),
    Promise.allSettled(fonts.map((font) => document.fonts.load(font))),
  ]);
  const { canvas, loop } = game;
  loop.sleep();
  await nextTask();
  for (const [kind, each] of Object.entries(SCENES)) game.scene.add(kind, each);
  await fetchFaces();
  await nextTask();
  const life = new AbortController();
  const { signal } = life;
  const darkness = matchMedia(WHEN_DARK);
  let showing: Showing | undefined;
  let scene: StageScene | undefined;
  /** A key for the screen and the cast that the running scene was started with. */
  let startedFor = '';
  /** A drawing in slices is under way. */
  let isDrawing = false;
  /** There is content that no drawing has started on. */
  let isStale = false;
  /** The page has changed, and gets a frame to itself before the drawing goes on. */
  let isFrameOwed = false;

  function guarded<Args extends unknown[]>(work: (...args: Args) => void): (...args: Args) => void {
    return (...args) => {
      try {
        work(...args);
      } catch (error) {
        onFailure(error);
      }
    };
  }

  function wake(): void {
    if (loop.running || isDrawing || signal.aborted) return;
    // Tweens would otherwise count the sleep as time played.
    scene?.tweens.getDelta(true);
    loop.resetDelta();
    canvas.dataset.moving = 'true';
    loop.wake();
  }

  function sleepIfStill(): void {
    if (scene?.isMoving) return;
    loop.sleep();
    canvas.dataset.moving = 'false';
  }

  function onPressLost(): void {
    scene?.events.emit(PRESS_LOST);
    wake();
  }

  // The page moves the canvas about, so Phaser has to look again where it is.
  const locate = (): unknown => game.scale.refresh();
  const press = new Press(canvas, signal, locate, onPressLost);
  const onMove: OnMove = (...move) => showing?.onMove(...move);

  function start(kind: StageContent['kind'], setup: SceneSetup): StageScene {
    const { size, ratio } = setup;
    if (scene) game.scene.stop(scene);
    const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
    game.scene.start(kind, setup);
    const started = game.scene.getScene<StageScene>(kind);
    started.cameras.main.setSize(width, height);
    for (const event of ['drag', 'pointerup', 'pointerupoutside']) started.input.on(event, wake);
    return started;
  }

  /**
   * New buffers cost several frames' time, so a canvas that is only too tall is kept, and the page crops its foot. On an
   * upright screen all scenes are as wide, so one canvas serves them all if it is made tall enough at once.
   */
  function fitCanvas({ width, height }: Size): void {
    const tallest = innerHeight > innerWidth ? Math.round((innerHeight - LEAST_ROOM_AROUND) * pixelRatio()) : 0;
    if (width !== canvas.width || height > canvas.height) game.scale.resize(width, Math.max(height, tallest));
    // The box is a little taller than the picture, so that a height with a fraction in it does not shrink and blur it.
    canvas.style.height = `${(101 * canvas.height) / height}%`;
  }

  /** Draws the content. If it is not new, there is only something to do when the screen has changed. */
  function* draw(isNew: boolean): Generator<undefined> {
    if (!showing) return;
    const { parent, content, animated } = showing;
    const size = { width: parent.clientWidth, height: parent.clientHeight };
    if (Math.min(size.width, size.height) < SMALLEST_SIDE) return;
    const display = {
      size,
      ratio: pixelRatio(),
      isDark: darkness.matches,
      isMirrored: document.dir === 'rtl',
    };
    const fixtures = content.kind === 'interview' && [content.expert?.look, content.trend];
    const key = JSON.stringify([display, content.kind, content.cast.key, content.cast.size, fixtures]);
    if (!isNew && key === startedFor) return;
    // The HTML card that stood in for the stage has shown the first candidate already, so they do not walk in again.
    const makesEntrance = isNew && animated && scene !== undefined;
    if (!scene || key !== startedFor) {
      if (scene) yield* scene.clear();
      scene = start(content.kind, { ...display, press, onMove });
    }
    startedFor = key;
    yield;
    scene.animated = makesEntrance;
    yield* scene.show(content);
    scene.animated = animated;
    yield;
  }

  /** Resizing blanks the canvas, so it is done in the same task as the frame that fills it again. */
  function present(): void {
    if (scene && showing) {
      fitCanvas(scene.cameras.main);
      if (canvas.parentElement !== showing.parent) showing.parent.replaceChildren(canvas);
    }
    // Sleeping and waking makes Phaser draw a frame now.
    loop.sleep();
    wake();
  }

  /** Waits until the page has shown the result of a move, in a frame that the stage adds no work to. */
  async function giveWay(): Promise<void> {
    await nextTask();
    while (isFrameOwed) {
      isFrameOwed = false;
      await nextFrame();
    }
  }

  /** Only a firm needs this scene, so it is fetched for the first. */
  async function addBuilding(): Promise<void> {
    const { BuildingScene } = await import('./scenes/building-scene.ts');
    if (!signal.aborted && !game.scene.getScene('building')) game.scene.add('building', BuildingScene);
  }

  /** Draws the latest content. Moves that come while it is drawing are drawn together, afterwards. */
  async function drawInSlices(): Promise<void> {
    isDrawing = true;
    loop.sleep();
    canvas.dataset.moving = 'true';
    while (isStale && !signal.aborted) {
      await giveWay();
      if (showing?.content.kind === 'building') await addBuilding();
      isStale = false;
      await inSlices(draw(true), { signal, sliceTime: SLICE_TIME, pause: giveWay });
      // Waking Phaser draws at once. Wait for the next animation frame, so that this drawing is not wasted.
      await new Promise(requestAnimationFrame);
    }
    isDrawing = false;
    if (signal.aborted) return;
    present();
    // The screen may have changed meanwhile.
    redraw();
  }

  /** Draws again with no pause, because a canvas that is being resized or printed cannot wait. */
  const redraw = guarded((): void => {
    if (isDrawing || signal.aborted) return;
    const stepsDrawn = [...draw(false)].length;
    if (stepsDrawn > 0) present();
  });
  const observer = new ResizeObserver(() => {
    // Once a screen without a stage has been shown, the last picture is out of date.
    if (showing?.parent.isConnected) redraw();
    else canvas.remove();
  });
  // Zooming, or moving to another screen, changes the pixel ratio without always changing the parent's size.
  function watchRatio(): void {
    redraw();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchRatio, { once: true, signal });
  }
  watchRatio();
  darkness.addEventListener('change', redraw, { signal });
  canvas.addEventListener('pointerenter', locate, { signal });
  game.renderer.on('restorewebgl', wake);
  game.events.on('postrender', sleepIfStill);
  loop.callback = guarded(loop.callback);
  canvas.dataset.renderer = game.renderer.type === WEBGL ? 'webgl' : 'canvas';
  // For tests and the console, which have no other way to the scenes.
  Object.assign(canvas, { game });

  return {
    show(next) {
      if (next.parent !== showing?.parent) {
        // The old picture stays up until the new one is drawn, so that no frame shows a bare wall.
        if (canvas.parentElement) next.parent.replaceChildren(canvas);
        observer.disconnect();
        observer.observe(next.parent);
        startedFor = '';
      }
      showing = next;
      isStale = isFrameOwed = true;
      if (!isDrawing) drawInSlices().catch(onFailure);
    },
    destroy() {
      if (signal.aborted) return;
      life.abort();
      observer.disconnect();
      loop.sleep();
      canvas.remove();
      canvas.width = 0;
      // With `false`, Phaser leaves the canvas alone. Otherwise it would reuse it for some label, whose background
      // would be opaque.
      game.destroy(false);
      // Phaser tears itself down in its next step, which must not be the step that may just have failed.
      setTimeout(() => loop.wake());
    },
  };
}
