import { BUILDERS } from "../roles";

const input = async () => ({ file: new File(["Name,Roll,Due\nSita Rai,1,500"], "class.csv"), choices: "{}" });

export const actions = {
  previewImportAction: { roles: BUILDERS, input },
  importCustomersAction: { roles: BUILDERS, input },
};
