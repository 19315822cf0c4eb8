/** A link's fields to and from text, undoing what mail, chat and course systems do to it on the way. */
import { BadInput } from '../game/bad-input.ts';

export const MAX_LINK_LENGTH = 200_000;

/** In order, as written. A field with no `=` has the value undefined. */
export type Pairs = [name: string, value: string | undefined][];

/** Chat programs end a link at some characters that encodeURIComponent leaves alone. */
const encode = (text: string): string =>
  encodeURIComponent(text)
    .replace(/[!'()*~_]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/(\d)%2C(?=\d)/g, '$1,');

export function writeQuery(fields: Record<string, string>): string {
  return `?${Object.entries(fields)
    .map(([name, value]) => `${name}=${encode(value)}`)
    .join('&')}`;
}

/** A stray % stays as typed, so that `accuracy=85%` works. */
export function unescaped(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return '\ufffd';
    }
  });
}

const decode = (text: string): string => unescaped(text.replaceAll('+', ' '));

const OPENER_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{', '>': '<' };

/** Drops what the sentence around a link left on its end. A seed is any text, so it loses as little as can be. */
function withoutTrailingMarks(query: string): string {
  const lastField = query.slice(query.lastIndexOf('&') + 1);
  const marks = /^seed=/i.test(lastField) ? '.,;"。' : '.,;"。!?:\'*_’”»';
  const isLoose = (mark: string): boolean =>
    mark in OPENER_OF ? !decode(lastField).includes(OPENER_OF[mark]) : marks.includes(mark);
  let end = query.length;
  for (let dropped = 0; dropped < 8 && end > 0; dropped++) {
    // A browser escapes these on its own; any other escape was meant.
    const escaped = /%(3E|22)$/i.exec(query.slice(Math.max(0, end - 3), end));
    if (!isLoose(escaped ? decode(escaped[0]) : query[end - 1])) break;
    end -= escaped ? 3 : 1;
  }
  return query.slice(0, end);
}

/**
 * Matches a query that was percent-encoded as a whole: its first `=` is escaped, or the `&` after the format's number.
 */
const ESCAPED_QUERY = /^(?:%(?:25)*3F)?(?:[\w-]+%(?:25)*3D|v=\d+%(?:25)*26)/i;
const MOST_ESCAPES = 3;

const withoutEntities = (text: string): string => text.replace(/&(?:amp;|amp%3B|#0*38;|#x26;)+/gi, '&');

/** The page writes a result after `#?`, where an editor may escape the question mark. */
export const QUERY_AFTER_HASH = /#(?:\?|%(?:25)*3F)/i;

/** Any other `#` starts something that a site has added. A tracker puts its own fields before ours. */
function withoutFragment(link: string): string {
  const start = link.search(QUERY_AFTER_HASH);
  return link.slice(start + 1).split('#', 1)[0];
}

/** What follows the question mark, unescaped if an editor took the whole of it for one value. */
function queryOf(link: string): string {
  const address = withoutFragment(withoutEntities(link));
  let query = /[?=]/.test(address)
    ? address.slice(address.indexOf('?') + 1)
    : (/%(?:25)*3F.*/i.exec(address)?.[0] ?? (ESCAPED_QUERY.test(address) ? address : ''));
  for (let escapes = 0; escapes < MOST_ESCAPES && ESCAPED_QUERY.test(query); escapes++) {
    // A tracker takes it for a field with no value: it may add an equals sign, and then fields of its own.
    const [own, ...added] = query.split('&');
    const fields = withoutFragment(withoutEntities(unescaped(own.replace(/=$/, ''))));
    query = [fields.replace(/^\?/, ''), ...added].join('&');
  }
  return query;
}

function pairsOf(link: string): Pairs {
  // Some trackers append "?utm_source=…" without looking for an earlier question mark.
  return withoutTrailingMarks(queryOf(link.trim()))
    .split(/&|\?(?=\w+=)/)
    .filter((field) => field !== '')
    .map((field) => {
      const equals = field.indexOf('=');
      const name = decode(equals < 0 ? field : field.slice(0, equals));
      return [name.trim().toLowerCase(), equals < 0 ? undefined : decode(field.slice(equals + 1))];
    });
}

/** Where Outlook's Safe Links, Google's redirects and Facebook's keep the link that they wrap. */
const WRAPPER_FIELDS = ['url', 'q', 'u'];
const MAX_WRAPPERS = 4;

/** The fields of a link from any host or folder. Wrappers are opened as text, never fetched. */
export function readQuery(link: string): Pairs {
  if (link.length > MAX_LINK_LENGTH) throw new BadInput('link', 'link.tooLong', { max: MAX_LINK_LENGTH });
  let pairs = pairsOf(link);
  for (let depth = 0; depth < MAX_WRAPPERS && !pairs.some(([name]) => name === 'seed'); depth++) {
    const inner = pairs.find(([name, value]) => WRAPPER_FIELDS.includes(name) && value?.includes('?'))?.[1];
    if (!inner) break;
    pairs = pairsOf(inner);
  }
  return pairs;
}
