import { readFileSync } from 'node:fs';

/** The most memory that this process has had resident, in megabytes. */
export function peakMegabytes(): number {
  // On Linux, `maxRSS` starts at the size of the parent process, so a small child would be charged for a large parent.
  const kilobytes =
    process.platform === 'linux'
      ? Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1])
      : process.resourceUsage().maxRSS;
  return kilobytes / 1024;
}
