/** A fault that the user can put right. It is printed as its message alone, without a stack. */
export class CommandError extends Error {}
