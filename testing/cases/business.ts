import { MANAGERS } from "../roles";

export const actions = {
  renameAction: { roles: MANAGERS, spansModes: true, input: async () => ({ name: "Another Name" }) },
};
