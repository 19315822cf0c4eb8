const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

/** For an element's text or an attribute, in HTML or XML. XML has no way to write the last two code units. */
export const escaped = (text: string): string => text.replace(/[<>&"\ufffe\uffff]/g, (mark) => ENTITIES[mark] ?? '');
