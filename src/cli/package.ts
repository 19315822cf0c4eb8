import { readFileSync, writeFileSync } from 'node:fs';
import { parseBasis, USUAL_BASIS } from '../classroom/report/marks.ts';
import { parseChallenge } from '../game/challenge.ts';
import type { Fields } from '../game/fields.ts';
import { newSeed } from '../game/new-seed.ts';
import type { Challenge } from '../game/types.ts';
import { finish } from '../game/work.ts';
import { languageIn, withLanguage } from '../links/language.ts';
import { challengeLink, isGameLink } from '../links/link.ts';
import { readQuery } from '../links/query.ts';
import { type Linked, parseLinkFields, resultLink } from '../links/result-link.ts';
import { withBuiltIn } from '../package/one-file.ts';
import { scormPackage } from '../package/scorm.ts';
import { refuseIfNoCalls } from '../solver/dealing.ts';
import { mustBeText } from '../words/bad-input.ts';
import { challengeTitle, GAME_NAME } from '../words/challenge.ts';
import { scheduleSentence } from '../words/rules-text.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { Misuse } from './misuse.ts';

const freshSeed = (): string => newSeed(Math.random);

/** A text with none of the game's fields would otherwise be the default rules, in silence. */
function linked(link: string): Linked & { lang?: string } {
  const pairs = readQuery(link);
  if (!isGameLink(pairs)) throw new Misuse(mustBeText('link', t('package.link'), link));
  return { ...parseLinkFields(pairs, freshSeed), lang: languageIn(pairs) };
}

/** Programs rely on this, so it does not follow the Class page's lessons. */
const USUAL_EXERCISE = { asks: '0', 'then-asks': '3', rounds: '8', own: '1' };

function contentOf(
  { link, mark, noneAt }: Fields,
  isZip: boolean,
): { content: string | Uint8Array; challenge?: Challenge } {
  const file = readFileSync(new URL('../site/best-so-far.html', import.meta.url), 'utf8');
  const given = link === undefined ? undefined : linked(link);
  if (isZip) {
    const marking = parseBasis({ by: mark ?? USUAL_BASIS.by, noneAt: noneAt ?? USUAL_BASIS.noneAt }, 'none-at');
    if (noneAt !== undefined && marking.by !== 'cost') throw new Misuse(t('package.onlyByCost'));
    const challenge =
      given?.challenge ?? parseChallenge({ ...USUAL_EXERCISE, exercise: t('package.usualTitle') }, freshSeed);
    const title = challengeTitle(challenge) || GAME_NAME;
    return { challenge, content: scormPackage(file, challenge, { marking, title, lang: given?.lang }) };
  }
  if ((mark ?? noneAt) !== undefined) throw new Misuse(t('package.onlyZip'));
  if (!given) return { content: file };
  const { challenge, result, lang } = given;
  const query = result ? resultLink(result) : challengeLink(challenge);
  return { challenge, content: withBuiltIn(file, { link: withLanguage(query, lang) }) };
}

export function packageCommand(fields: Fields): string {
  const { out = '' } = fields;
  if (!/\.(html?|zip)$/i.test(out)) throw new Misuse(mustBeText('out', t('package.out'), out));
  const { content, challenge } = contentOf(fields, /\.zip$/i.test(out));
  if (challenge) finish(refuseIfNoCalls(challenge));
  try {
    writeFileSync(out, content);
  } catch (error) {
    throw new Misuse(t('package.unwritten', { out, reason: (error as NodeJS.ErrnoException).code ?? '' }));
  }
  const deals = challenge?.assignment?.ownDeals ? 'package.ownDeals' : 'package.sameDeals';
  return [
    t('package.wrote', { out }),
    ...(challenge ? [`${scheduleSentence(challenge)} ${t(deals)}`, challengeLink(challenge)] : []),
  ].join('\n');
}
