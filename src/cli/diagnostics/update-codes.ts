import type { Entry } from './entry.js';

/** Why a file that an earlier run wrote is left as it is. */
export const updateCodes = {
  'written-file-unreadable': {
    title: 'A file that was written earlier cannot be edited safely',
    message: (reason: string) => `The file is left as it is, because it cannot be edited safely: ${reason}`,
    remedy: 'Put that right and run the command again, or make the change by hand',
  },
  'island-not-replaced': {
    title: 'An island cannot be replaced safely',
    message: (reason: string) => `The island is left as it is, because ${reason}`,
    remedy: "Write the part's twin in its place by hand, and delete its entry among the islands",
  },
} satisfies Record<string, Entry>;
