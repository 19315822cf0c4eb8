/** What differs when the game is one file. On the site, the build drops all that depends on it. */

import { signal } from '@preact/signals';
import type { BuiltIn } from '../../../package/one-file.ts';

export const IS_ONE_FILE = import.meta.env.MODE === 'one-file';

export const ownPart = (id: string): string => document.getElementById(id)?.textContent ?? '';

export const builtIn: BuiltIn | null = IS_ONE_FILE ? JSON.parse(ownPart('built-in')) : null;

/** A SCORM package shows its exercise alone. */
export const IS_IN_COURSE = IS_ONE_FILE && builtIn?.marking !== undefined;

/** What a student has to know about the course system, on every screen. */
export const courseNotice = signal('');
