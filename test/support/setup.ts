// Vitest runs this for each test file, whereas the files of one worker share all other modules.
import { afterAll } from 'vitest';
import { cleanUpFile } from './clean-up.ts';

afterAll(cleanUpFile);
