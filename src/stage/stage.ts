/** The Phaser game behind the page's stage. It is loaded lazily, made once, and sleeps whenever nothing moves. */
import Phaser from 'phaser';
import { type Face, imageOf } from './faces.ts';
import { paradeFrame } from './parade-frame.ts';
import type { Frame } from './piece.ts';
import { playFrame } from './play-frame.ts';
import { ranksFrame } from './ranks-frame.ts';
import type { Shot, Size } from './shots.ts';
import { COLORS, FONTS } from './tokens.ts';
import { Troupe } from './troupe.ts';

export interface Stage {
  /** Moves the canvas into `parent` if need be, and draws the shot to fill it. */
  show(parent: HTMLElement, shot: Shot, animated: boolean): void;
}

const MAX_PIXEL_RATIO = 3;
/** Milliseconds of each frame. What is left waits for the next, so that a key is never kept waiting. */
const PAINTING_TIME = 6;

/** Without a graphics card, a browser imitates WebGL in software, which is several times slower than Canvas. */
function hasFastWebgl(): boolean {
  const gl = document.createElement('canvas').getContext('webgl', { failIfMajorPerformanceCaveat: true });
  const renderer = gl?.getParameter(
    gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER,
  );
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return gl !== null && !/swiftshader|llvmpipe|basic render/i.test(renderer);
}

function frameOf(shot: Shot, size: Size): Frame {
  if (shot.kind === 'play') return playFrame(shot, size);
  return shot.kind === 'parade' ? paradeFrame(shot, size) : ranksFrame(shot, size);
}

function bootScene(): Promise<Phaser.Scene> {
  return new Promise((resolve) => {
    new Phaser.Game({
      type: hasFastWebgl() ? Phaser.AUTO : Phaser.CANVAS,
      parent: null,
      backgroundColor: COLORS.wall,
      banner: false,
      scale: { mode: Phaser.Scale.NONE, width: 2, height: 2 },
      // Edges are smoothed in the textures already, so multisampling would only cost time.
      render: { antialiasGL: false },
      // The page owns the keys, the pointer, the focus and the sound.
      autoFocus: false,
      input: { keyboard: false, mouse: false, touch: false, gamepad: false },
      audio: { noAudio: true },
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
}

/** `onFailure` hears of a fault in drawing, most of which is done between calls to `show`. */
export async function createStage(onFailure: (error: unknown) => void): Promise<Stage> {
  const fonts = Object.values(FONTS).map((family) => document.fonts.load(`700 16px ${family}`));
  await Promise.allSettled(fonts);
  const scene = await bootScene();
  const { game } = scene;
  let showing: { parent: HTMLElement; shot: Shot } | undefined;
  let fitted = '';
  let soon: Face[] = [];
  /** In the frame that brings a new screen, the page has its own layout to do. */
  let yieldFrame = false;

  function wake(): void {
    if (game.loop.running) return;
    // Tweens keep their own clock, which would otherwise count the sleep as time played.
    scene.tweens.getDelta(true);
    game.canvas.dataset.moving = 'true';
    game.loop.wake();
  }

  const troupe = new Troupe(scene, wake);

  function paint(time: number): void {
    try {
      troupe.paint(time);
    } catch (error) {
      troupe.clear();
      onFailure(error);
    }
  }

  game.events.on(Phaser.Core.Events.PRE_STEP, () => {
    // A frame with nothing to paint makes one of the faces that will be needed next.
    const face = troupe.painted && soon.shift();
    if (face) imageOf(face);
    else if (!yieldFrame) paint(PAINTING_TIME);
    yieldFrame = false;
  });
  game.events.on(Phaser.Core.Events.POST_RENDER, () => {
    if (troupe.moving || soon.length > 0) return;
    game.loop.sleep();
    game.canvas.dataset.moving = 'false';
  });

  /** Gives the canvas one pixel for each of the screen's, and returns whether anything changed. */
  function resizeTo({ width, height }: Size, ratio: number): boolean {
    if (fitted === `${width} ${height} ${ratio}`) return false;
    fitted = `${width} ${height} ${ratio}`;
    troupe.clear();
    game.scale.resize(Math.round(width * ratio), Math.round(height * ratio));
    scene.cameras.main.setSize(game.scale.width, game.scale.height);
    return true;
  }

  function draw(animated: boolean, onlyIfResized = false): void {
    if (!showing) return;
    const size = { width: showing.parent.clientWidth, height: showing.parent.clientHeight };
    const ratio = Math.min(MAX_PIXEL_RATIO, devicePixelRatio);
    if (size.width < 100 || size.height < 100) return;
    const resized = resizeTo(size, ratio);
    if (onlyIfResized && !resized) return;
    const frame = frameOf(showing.shot, size);
    troupe.show(frame.pieces, ratio, animated);
    // Pieces that appear one by one would flicker, unless they are making an entrance or the screen is new.
    if (onlyIfResized || !(animated || resized)) paint(Number.POSITIVE_INFINITY);
    soon = [...(frame.soon ?? [])];
    yieldFrame = resized;
    wake();
  }

  const observer = new ResizeObserver(() => draw(false, true));
  // Zooming, or moving to another screen, changes the pixel ratio without always changing the parent's size.
  const watchRatio = (): void => {
    draw(false, true);
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchRatio, { once: true });
  };
  watchRatio();
  game.renderer.on(Phaser.Renderer.Events.RESTORE_WEBGL, wake);
  game.canvas.dataset.renderer = game.renderer.type === Phaser.WEBGL ? 'webgl' : 'canvas';

  return {
    show(parent, shot, animated) {
      if (game.canvas.parentElement !== parent) {
        observer.disconnect();
        parent.replaceChildren(game.canvas);
        observer.observe(parent);
        troupe.clear();
      }
      showing = { parent, shot };
      draw(animated);
    },
  };
}
