import { testsOfRenderer } from '../browser/renderer-tests.ts';

testsOfRenderer('webgl');
