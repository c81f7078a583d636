export { compileWithCache } from './compile-with-cache.ts';
export { editAndRecompile } from './edit-and-recompile.ts';
export { startCold } from './start-cold.ts';
export { timeCalls } from './time-calls.ts';
export { translateAll } from './translate-all.ts';
