/** The only part of the stage in the first download. */
import type { Stage } from './stage.ts';
import { nextFrame } from './turns.ts';

/** Without a graphics card, a browser imitates WebGL in software, which is several times slower than Canvas. */
function hasFastWebgl(): boolean {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const gl = canvas.getContext('webgl', { failIfMajorPerformanceCaveat: true, antialias: false, depth: false });
  const renderer = gl?.getParameter(
    gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER,
  );
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return gl !== null && !/swiftshader|llvmpipe|basic render/i.test(renderer);
}

/** `onFailure` hears of any fault in drawing. */
export async function loadStage(onFailure: (error: unknown) => void): Promise<Stage> {
  // The page is on screen before anything else is fetched.
  await nextFrame();
  const [{ createStage }, isFast] = await Promise.all([
    import('./stage.ts'),
    nextFrame().then(hasFastWebgl),
    // The stage imports these too. Named here, each runs as it arrives, and not all in one long task.
    import('./art/faces.ts'),
    import('phaser-src/renderer/webgl/WebGLRenderer.js'),
    import('phaser-src/gameobjects/particles/ParticleEmitter.js'),
    import('phaser-src/core/Game.js'),
  ]);
  return createStage(isFast, onFailure);
}
