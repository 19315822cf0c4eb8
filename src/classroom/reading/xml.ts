/** The XML parts of an office file. */
import { Parser } from 'saxen';

/** The parts of an office file, by their paths. */
export type OfficeParts = Record<string, Uint8Array>;

interface Visitor {
  open(name: string, attribute: (name: string) => string): void;
  close?(name: string): void;
  text?(text: string): void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Tags and attributes go by their names without a prefix. */
export function visit(part: Uint8Array | undefined, { open, close, text }: Visitor): void {
  if (!part) return;
  const parser = new Parser();
  parser.on('openTag', (tag, attributes, decode) =>
    open(withoutPrefix(tag), (wanted) =>
      decode(Object.entries(attributes()).find(([name]) => withoutPrefix(name) === wanted)?.[1] ?? ''),
    ),
  );
  parser.on('closeTag', (tag) => close?.(withoutPrefix(tag)));
  parser.on('text', (content, decode) => text?.(decode(content)));
  parser.parse(new TextDecoder().decode(part));
}

/** What each ID in a part of a Word or Excel file points to. */
export function targetsOf(parts: OfficeParts, path: string): Map<string, string> {
  const targets = new Map<string, string>();
  visit(parts[path.replace(/[^/]+$/, '_rels/$&.rels')], {
    open: (tag, attribute) => tag === 'Relationship' && targets.set(attribute('Id'), attribute('Target')),
  });
  return targets;
}
