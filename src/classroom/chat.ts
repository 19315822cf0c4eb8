/** Saved chats, whose lines have commas and tabs but are no table. */

const HEADINGS = [
  // WhatsApp: "12/03/2027, 10:15 - Sam: …" or "[12/03/2027, 10:15:02] Sam: …"
  /^\W{0,3}\d{1,4}[./-]\d{1,2}[./-]\d{1,4},? \d\d?[:.]\d\d(?:[:.]\d\d)?(?:\s?[ap]m)?(?:\]| -)? (?!From )([^:,;\t]{1,80}):\s/i,
  // Zoom: "10:15:02 From Sam to Everyone:", with the message after it or on the next line
  /^(?:[\d-]{10} )?\d\d:\d\d:\d\d\s+(?:From\s+)?([^:;\t]{1,80}?)(?:\s+to\s[^:]{1,80})?\s?:(?:\s|$)/i,
];

/** Who sent the message that starts on this line, if one does. */
export const senderOf = (line: string): string | undefined =>
  HEADINGS.map((heading) => heading.exec(line)?.[1].trim()).find(Boolean);

/** Who sent the message that holds the text at `index`. Empty if the text is no chat. */
export function senderBefore(text: string, index: number): string {
  const lines = text.slice(Math.max(0, index - 1000), index).split('\n');
  return lines.map(senderOf).findLast(Boolean) ?? '';
}
