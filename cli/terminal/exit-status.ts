export const EXIT = { clean: 0, breach: 1, badInput: 2, unknown: 3, failure: 4 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];
