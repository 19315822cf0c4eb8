import type { Language } from './say.ts';

/** "zh Hans" for zh-CN and zh-SG, but "zh Hant" for zh-TW. */
function writtenAs(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language} ${script}`;
  } catch {
    return undefined;
  }
}

/** The language for the first wish that can be met: by its very tag, or else by one from another region. */
export function languageFor<Offered extends Language>(wishes: string[], offered: Offered[]): Offered | undefined {
  for (const wish of wishes) {
    const kin = offered.filter(({ tag }) => tag.split('-')[0] === wish.split('-')[0].toLowerCase());
    const found =
      kin.find(({ tag }) => [wish, wish.split('-')[0]].some((each) => each.toLowerCase() === tag.toLowerCase())) ??
      kin.find(({ tag }) => writtenAs(tag) === writtenAs(wish));
    if (found) return found;
  }
  return undefined;
}
