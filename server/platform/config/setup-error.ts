/** Something the operator must put right. The message names the fix, and is printed without a stack. */
export class SetupError extends Error {}
