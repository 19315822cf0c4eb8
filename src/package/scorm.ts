/** A SCORM 1.2 package: the one file, and a manifest that names it. */

import { strToU8, zipSync } from 'fflate';
import type { Basis } from '../classroom/report/marks.ts';
import type { Challenge } from '../game/types.ts';
import { withLanguage } from '../links/language.ts';
import { challengeLink } from '../links/link.ts';
import { exerciseCheck, refuseUnsavable } from './course-record.ts';
import { escaped } from './markup.ts';
import { withBuiltIn } from './one-file.ts';

const manifestOf = (name: string, title: string): string => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="best-so-far-${name}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${escaped(title)}</title>
      <item identifier="exercise" identifierref="game" isvisible="true">
        <title>${escaped(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="game" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;

interface PackageOptions {
  marking: Basis;
  /** For the course system's menu. */
  title: string;
  lang?: string;
}

/** Any challenge becomes an exercise, with the same deals. */
export function scormPackage(
  file: string,
  given: Challenge,
  { marking, title, lang }: PackageOptions,
): Uint8Array<ArrayBuffer> {
  const {
    rounds,
    seed,
    daily,
    assignment = { title: daily ? title : '', ownDeals: false, reviewsAtEnd: false },
  } = given;
  const challenge = { rounds, seed, assignment };
  refuseUnsavable(challenge);
  return zipSync(
    {
      'imsmanifest.xml': strToU8(manifestOf(exerciseCheck(challenge), title)),
      'index.html': strToU8(withBuiltIn(file, { link: withLanguage(challengeLink(challenge), lang), marking })),
    },
    // A fixed date, so that the same exercise gives the same bytes.
    { mtime: '2026-01-01T12:00' },
  );
}
