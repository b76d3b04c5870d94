/** As its speakers write it, for the language switch. */
export const ownName = 'Español';
