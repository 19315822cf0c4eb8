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
  group: 'group|gruppe|groupe|grupo|gruppo|groep|grupp|grupa|ryhmä|группа|مجموعة|小组|分组|グループ|모둠|그룹',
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

const SOMEONE_ELSE = [
  /partner|friend|buddy|mate|peer|\bwith\b|tutor|teacher|instructor|lecturer|supervisor|parent|team|group/,
  /betreu|dozent|grupp?[eo]|compañer|pareja|profes|colega|parceir|binôme|partenaire|enseignant|同伴|搭档|老师|زميل/,
];

/** As in "Name of your study partner". */
export const isAboutAnother = (heading: string): boolean =>
  SOMEONE_ELSE.some((words) => words.test(plainHeading(heading)));

const QUESTIONS: [HeadingKind, RegExp][] = [
  ['email', /^(?:(?:what is|enter|your|student|university|school|college) )*e-?mail(?! (?:address )?(?:of|for))/],
  ['id', /^(?:(?:what is|enter|your) )*(?:student|your|university) (?:id|number)\b(?! (?:number )?(?:of|for))/],
  ['name', /\byour (?:full |own )?name\b(?! of)/],
  ['name', /^(?:(?:full|student) )?(?:name|nom|nombre|nome|naam) (?!id|n[ou]|of|d|van)/],
];

/** What a longer heading asks the student about themselves, as in "What is your name?" or "Nombre y apellidos". */
export const askedIn = (heading: string): HeadingKind | undefined =>
  isAboutAnother(heading) ? undefined : QUESTIONS.find(([, pattern]) => pattern.test(plainHeading(heading)))?.[0];
