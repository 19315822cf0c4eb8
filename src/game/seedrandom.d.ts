/** The one generator in use. The package's own entry point would bring six more, and Node's crypto. */
declare module 'seedrandom/lib/alea.js' {
  export default function alea(seed: string): () => number;
}
