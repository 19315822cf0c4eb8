/** Runs for each test file. The modules that files share are loaded only once, so they cannot hold such a hook. */
import { afterAll } from 'vitest';
import { cleanUp } from './command.ts';

afterAll(cleanUp);
