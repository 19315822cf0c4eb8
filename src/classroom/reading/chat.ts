/** Saved chats, whose lines have commas and tabs but are no table. */
import { plain } from '../../game/values.ts';

const DATE = String.raw`\d{1,4}(?:[./-] ?\d{1,2}[./-] ?\d{1,4}\.?|年\d\d?月\d\d?日)`;
/** Whatever a language puts beside the hour, such as "p. m.", "nachm." or "午後", and no cell's end. */
const DAY_PART = String.raw`[^\d:,;\t[\]]{0,16}?`;
const CLOCK = String.raw`${DAY_PART}\d\d?[:.]\d\d(?:[:.]\d\d)?${DAY_PART}`;
const SENDER = String.raw`([^:;\t]{1,80}?) ?:(?:\s|$)`;

const MESSAGE_STARTS = [
  // WhatsApp on Android: "12/03/2027, 10:15 - Sam: …"
  `^${DATE},? ${CLOCK} [-–] ${SENDER}`,
  // On an iPhone, or copied from it or from Telegram: "[12/03/2027, 10:15:02] Sam: …", or with the time first
  String.raw`^\[(?:${DATE},? ${CLOCK}|${CLOCK}, ${DATE})\] ${SENDER}`,
  // Teams and Discord, with the message on the next line: "[10:15 AM] Sam". Others put it after "Sam:" or "<Sam>".
  String.raw`^\[(?:${DATE},? )?${CLOCK}\] <?([^:;\t<>]{1,80}?)(?:>|:\s|:?$)`,
  // Telegram's desktop app: "Sam, [12.03.2027 10:15]"
  String.raw`^([^,;\t]{1,80}), \[${DATE},? ${CLOCK}\]`,
  // Slack: "Sam  10:15 AM"
  String.raw`^([^,:;\t]{1,80}?) {2}\[?\d\d?:\d\d(?: [AP]M)?\]?$`,
  // KakaoTalk: "2027. 3. 12. 오전 10:15, Sam : …" or "[Sam] [오전 10:15] …"
  String.raw`^${DATE} ${CLOCK}, ([^,:;\t]{1,80}?) ?:\s`,
  String.raw`^\[([^\]]{1,80})\] \[${CLOCK}\] `,
  // Zoom: "10:15:02 From Sam to Everyone:", with the message after it or on the next line
  String.raw`^(?:[\d-]{10} )?\d\d:\d\d:\d\d\s+(?:From|De|Von|Da|Van)\s+([^:;\t]{1,80}?)(?:\s+(?:to|a|à|an|para|aan)\s[^:]{1,80})?\s?:(?:\s|$)`,
  String.raw`^(?:[\d-]{10} )?\d\d:\d\d:\d\d\s+${SENDER}`,
].map((pattern) => new RegExp(pattern));

/** Google Meet saves its chat as subtitles: a line of times, and then "Sam: …". */
const SUBTITLE = new RegExp(String.raw`^[\d:]{7,8}\.\d{3}(?:,| --> )[\d:]{7,8}\.\d{3}\n${SENDER}`);

/** Who sent the message that starts on the line at `index`, if one does. */
export function senderAt(text: string, index: number): string | undefined {
  const start = text.slice(index, index + 250);
  const line = plain(start.split('\n', 1)[0]);
  const match = SUBTITLE.exec(start) ?? MESSAGE_STARTS.map((pattern) => pattern.exec(line)).find(Boolean);
  // WhatsApp marks someone who is not among the contacts with a tilde.
  return match?.[1].replace(/^~/, '').trim();
}

export const isChat = (text: string): boolean =>
  [...text.slice(0, 4000).matchAll(/^/gm)].some(({ index }) => senderAt(text, index));
