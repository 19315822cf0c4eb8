/** The words of exercises, rooms and course systems. */

import courseCatalogue from './en/course.json';
import roomsCatalogue from './en/rooms.json';
import studentCatalogue from './en/student.json';
import { wordsOf } from './say.ts';

export const studentWords = wordsOf('student', studentCatalogue);
export const roomsWords = wordsOf('rooms', roomsCatalogue);
export const courseWords = wordsOf('course', courseCatalogue);
