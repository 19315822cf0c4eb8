/** The encodings that spreadsheets save in, each with languages that it is for, in their own words. */
export const ENCODINGS = {
  'utf-8': 'Unicode',
  'windows-1252': 'Deutsch, Español, Français, Português',
  gbk: '简体中文',
  big5: '繁體中文',
  shift_jis: '日本語',
  'euc-kr': '한국어',
  'windows-1250': 'Čeština, Magyar, Polski',
  'windows-1251': 'Русский, Українська',
  'windows-1253': 'Ελληνικά',
  'windows-1254': 'Türkçe',
  'windows-1255': 'עברית',
  'windows-1256': 'العربية',
  'windows-1257': 'Eesti, Latviešu, Lietuvių',
  'windows-874': 'ไทย',
  macintosh: 'Mac',
  'utf-16le': 'Unicode',
};
