/** What at least one of the oldest browsers lacks, by MDN's compatibility data. */
import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from '../../scripts/oldest-browsers.js';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const numberIn = (version) => Number.parseFloat(`${version}`.replace('≤', ''));

const isInAll = ({ __compat: { support } }) =>
  Object.entries(OLDEST_BROWSERS).every(([browser, oldest]) =>
    [support[browser === 'ios' ? 'safari_ios' : browser]]
      .flat()
      .some(
        ({ version_added, version_removed, prefix, alternative_name, flags }) =>
          numberIn(version_added) <= oldest &&
          !(numberIn(version_removed) <= oldest || prefix || alternative_name || flags),
      ),
  );

/** The data also has entries for events, symbols and behaviours, which no script names. */
const namedIn = (parent) =>
  Object.entries(parent).filter(([name, data]) => data.__compat && /^[A-Za-z\d]+(_static)?$/.test(name));

const featuresIn = (parent, owner) =>
  namedIn(parent)
    .filter(([name]) => name !== owner.split('.').at(-1))
    .map(([name, data]) => ({
      owner,
      name: name.replace('_static', ''),
      isStatic: name.endsWith('_static'),
      isInAll: isInAll(data),
    }));

const GLOBALS = { ...api, ...javascript.builtins };
const FEATURES = [
  ...featuresIn(GLOBALS, 'globalThis'),
  ...namedIn(GLOBALS).flatMap(([owner, members]) => featuresIn(members, owner)),
  ...namedIn(GLOBALS.Intl).flatMap(([owner, members]) =>
    /^[A-Z]/.test(owner) ? featuresIn(members, `Intl.${owner}`) : [],
  ),
];

export const TOO_NEW = FEATURES.filter(({ isInAll }) => !isInAll);

/** The names that something in every browser has. A call of any other can only be to what is too new. */
export const OLD_NAMES = new Set(FEATURES.filter(({ isInAll }) => isInAll).map(({ name }) => name));
