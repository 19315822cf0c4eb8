/** Made by scripts/languages.js: every language but English. */
declare module 'virtual:languages' {
  /** `source` is the address of its words, or in the one file, the words themselves, deflated and in Base64. */
  export type TranslationFile = import('../../../words/say.ts').Language & { source: string };
  const files: TranslationFile[];
  export default files;
}
