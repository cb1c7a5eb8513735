import { gzipSync } from "node:zlib";
import { MANAGERS } from "../roles";

const file = new File([gzipSync("Reference,Date,Amount\nA1,2026-12-19,113")], "december.csv");
const input = async () => ({ provider: "esewa", file, choices: "{}" });

export const actions = {
  previewStatementAction: { roles: MANAGERS, input },
  uploadStatementAction: { roles: MANAGERS, input },
};
