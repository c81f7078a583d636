const cleanUps = [];

/** Runs `cleanUp` when the test file ends. */
export function afterFile(cleanUp) {
  cleanUps.push(cleanUp);
}

export async function cleanUpFile() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}
