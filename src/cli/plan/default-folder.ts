// Apart from the code that writes the notes, so that `--help` loads none of it.
export const defaultNotesFolder = 'migration-notes';
