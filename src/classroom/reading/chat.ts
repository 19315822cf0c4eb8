/** Who sent the links in a saved chat. No chat program is known by name: a header is a time stamp beside a name. */
import { plain } from '../../game/values.ts';
import { commonest } from './commonest.ts';

const DATE = String.raw`\d{1,4}(?:[./-] ?\d\d?(?:[./-] ?\d{1,4})?\.?|年\d\d?月\d\d?日)`;
const CLOCK = String.raw`\d\d?[:.]\d\d(?:[:.]\d\d)?(?:\s?[AaPp]\.? ?[Mm]\b\.?)?`;
/** Other words for the time of day, such as "nachm." or "午後", are taken only where they cannot be a name. */
const DATED = String.raw`${DATE},? [\p{Ll}\p{Lo}. ]{0,16}${CLOCK}(?:[\p{Ll}\p{Lo}.]{1,9}| [\p{Ll}\p{Lo}.]{1,9}(?= [-–] .+:))?`;
const STAMP = new RegExp(String.raw`[[(][^[\]()]{0,30}\d[:.]\d\d[^[\]()]{0,30}[\])]|${DATED}|${CLOCK}`, 'u');
const WHO = String.raw`(?<who>[\p{L}+](?:[\p{L}\p{M}\d .'’_]|-(?! )|\([^()]*\)){0,79}?)`;

/** The stamp comes before the sender or after them. Here ⏱ stands for a bare stamp, and [⏱] for one in brackets. */
const HEADERS = [
  String.raw`^\[?⏱\]?[\s,|–—-]+[<~]?\s?${WHO} ?[:>](?=\s|$)`,
  String.raw`^\[⏱\] ${WHO}$`,
  String.raw`^\[?${WHO}\]?(?:\s\s+|\t| ?[,·|–—-] | (?=\[))(?:⏱$|\[⏱\]:?)`,
].map((pattern) => new RegExp(pattern, 'u'));

/** A header may also say whom the message is for: "From Ana to Everyone". */
const ADDRESSED = /^(?:From\s+(.+?)(?: [Tt]o (?![Tt]o ).*)?|(?:De|Von|Da|Van)\s+(.+?) (?:a|à|an|para|aan) .*)$/;
/** A small word that is no part of a surname, or a number between words, makes a phrase: "Ana wrote", "Ana 3 May". */
const PHRASE = / (?!(?:d[aei]\w?|v[ao]n|l[ae]|bin|[ae]l|[ey]) )\p{Ll}| \d+ \p{L}/u;
const PLAIN_TALK = /^[\p{L}\p{M}\s,.!?'’]*$/u;

function headerIn(text: string): { name: string; layout: string; isAlone: boolean } | undefined {
  const { 0: header, groups } = HEADERS.map((pattern) => pattern.exec(text)).find(Boolean) ?? {};
  if (!header || !groups) return undefined;
  const name = groups.who.replace(ADDRESSED, '$1$2').replace(/ ?\(.*\)$/, '');
  const layout = header.replace(groups.who, '').replace(/[\s~]/g, '');
  return PHRASE.test(name) ? undefined : { name, layout, isAlone: header === text };
}

/** Each sender, by the number of the line that holds their message. Only a header in the commonest layout counts. */
export function sendersIn(lines: string[]): Map<number, string> {
  const stamped = lines.flatMap((line, index) => {
    // Subtitles put a message's stamp on the line above it, as its first and last moment.
    const above = /^[\d:.]+(?:,| --> )[\d:.]+$/.test(lines[index - 1] ?? '') ? '0:00 ' : '';
    const text = plain(above + line.slice(0, 200)).replace(STAMP, (stamp) => (/^[[(]/.test(stamp) ? '[⏱]' : '⏱'));
    return text.includes('⏱') ? { index, ...headerIn(text) } : [];
  });
  const layout = commonest(stamped.flatMap((line) => line.layout ?? []));
  const headers = stamped.filter((line) => line.name && line.layout === layout);
  // A layout that fits few of the lines with a time in them is talk that looks like a header by chance.
  if (headers.length <= stamped.length / 3) return new Map();
  // Names could also stand under their messages, unless a colon or their place in the text says otherwise.
  const isFirst = lines.findIndex((line) => line.trim()) === headers[0].index;
  const areAbove = (layout?.endsWith(':') || isFirst) && lines[headers[headers.length - 1].index + 1]?.trim();
  return new Map(
    headers.flatMap(({ index, name = '', isAlone }): [number, string][] => {
      if (!isAlone) return [[index + 1, name]];
      return areAbove && PLAIN_TALK.test(lines[index + 1].replace(/\S*\?\S+/g, '')) ? [[index + 2, name]] : [];
    }),
  );
}
