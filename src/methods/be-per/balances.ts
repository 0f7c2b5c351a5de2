/** The method runs its monthly balance three times, each with defaults of its own. */
export type Balance = 'heating' | 'overheating' | 'cooling';
