// Written out apart from lib/roles.ts, so that a mistake there fails a test.
export const READERS = ["owner", "admin", "developer", "viewer"];
export const EVERYONE = [...READERS, "cashier"];
export const BUILDERS = ["owner", "admin", "developer"];
export const MANAGERS = ["owner", "admin"];
