/** What the site is built for and tested against, under Vite's names for them. docs/playing.md says why these. */
export const OLDEST_BROWSERS = { safari: 15.4, ios: 15.4, chrome: 108, edge: 108, firefox: 121 };
