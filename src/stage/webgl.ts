/**
 * Whether WebGL runs on a graphics card, or undefined if this canvas gives none. Without a card, a browser imitates it in
 * software, which is several times slower than Canvas.
 */
export function isFastOn(canvas: HTMLCanvasElement | OffscreenCanvas): boolean | undefined {
  const options = { failIfMajorPerformanceCaveat: true, antialias: false, depth: false };
  const gl = canvas.getContext('webgl', options) as WebGLRenderingContext | null;
  if (!gl) return undefined;
  const renderer = gl.getParameter(
    gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER,
  );
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|basic render/i.test(renderer);
}
