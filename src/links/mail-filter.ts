/** Proofpoint's mail filter rewrites links in two ways of its own. They are undone as text, and never fetched. */
import { unescaped } from './query.ts';

const REWRITTEN = /urldefense(?:\.proofpoint)?\.(?:com|us)(?:\/|%2F)[^\s<>"]+/gi;

function original(link: string): string {
  // Another filter may have wrapped the rewritten link in turn.
  if (/^[\w.]+%2F/i.test(link)) return link.replace(/^[^&]+/, (wrapped) => `${original(unescaped(wrapped))} `);
  // Version 2 writes % as - and / as _.
  const [, inVersion2] = /^[\w.]+\/v2\/url\?u=([^&]+)/.exec(link) ?? [];
  if (inVersion2) return ` ${unescaped(inVersion2.replaceAll('-', '%').replaceAll('_', '/'))}`;
  // Version 3 writes * for several marks. Of those, the fields of the game's links hold only %.
  return link.replace(/\*(?=[0-9a-f]{2})/gi, '%').replace(/__;[\w-]*!/, ' ');
}

export const withoutMailFilter = (text: string): string => text.replace(REWRITTEN, original);
