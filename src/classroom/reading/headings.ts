/**
 * Headings that say what a column holds. No such list is ever complete, so a heading only makes a guess better:
 * nothing that the list lacks may cost a mark.
 */
import { folded } from '../../game/values.ts';

const WORDS = {
  name: `name|full name|your name|student name|student|vollständiger name|ihr name|dein name|nom|nom complet|nombre|
    nombre completo|nome|nome completo|naam|volledige naam|namn|navn|imię i nazwisko|jméno|ad soyad|имя|фио|όνομα|
    ονοματεπώνυμο|שם|الاسم|ชื่อ|姓名|氏名|名前|이름|성명`,
  partOfName: `first name|last name|firstname|lastname|surname|given name|family name|vorname|nachname|prénom|apellido|
    apellidos|apellido(s)|sobrenome|cognome|фамилия|姓|名`,
  id: `id|identifier|id number|username|student id|student number|student no|sis id|sisid|sis user id|sis login id|
    user id|login id|matrikelnummer|matrícula|matricula|matricola|studentnummer|identifiant|identificador|
    numéro étudiant|numéro d'étudiant|n° étudiant|número de estudiante|número de alumno|идентификатор|学号|學號|
    学籍番号|学生番号|학번|识别码|ユーザー名`,
  email: `email|e-mail|email address|e-mail address|your email|e-mail-adresse|adresse e-mail|courriel|correo|
    correo electrónico|dirección de correo|dirección de correo electrónico|endereço de e-mail|メールアドレス|邮箱|电子邮件|
    이메일|электронная почта`,
  time: `timestamp|time|date|submitted|start time|completion time|zeitstempel|horodateur|marca temporal|
    carimbo de data/hora|タイムスタンプ|时间戳记|提交时间|타임스탬프|отметка времени`,
  attempt: 'attempt|versuch|intento|tentative|tentativa|tentativo|poging|försök|試行|尝试',
  link: `link|url|your link|result|result link|your result link|answer|lien|enlace|ссылка|リンク|链接|連結|링크|الرابط`,
};

export type HeadingKind = keyof typeof WORDS;

const KINDS = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) =>
    words.split(/\|\s*/).map((word) => [folded(word), kind as HeadingKind]),
  ),
);

const plainHeading = (heading: string): string =>
  folded(heading.slice(0, 80))
    .replace(/[\s_]+/g, ' ')
    .replace('’', "'")
    .replace(/[ .:*?]+$/, '');

/** What the column holds, if the whole heading is one of the known ones. */
export const headingKind = (heading: string): HeadingKind | undefined => KINDS.get(plainHeading(heading));

/** As in "Name (as on the register)" or "Nombre y apellidos". */
export const startsWithName = (heading: string): boolean =>
  /^(?:(?:full|your|student) )?(?:name|nom|nombre|nome|naam) (?!id|n[ou])/.test(plainHeading(heading));
