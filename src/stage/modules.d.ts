/** One file of Phaser's own source. phaser.ts gives each its type. */
declare module 'phaser-src/*' {
  const part: unknown;
  export default part;
}

/** Made by scripts/peeps.js: each part of a face, as shapes from back to front. */
declare module 'virtual:peeps' {
  const parts: Record<string, [fill: string, outline: string, rule?: CanvasFillRule][]>;
  export default parts;
}
