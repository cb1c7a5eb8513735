import { z } from "zod";
import { merchantCodeField, PASSWORD, SECRET_KEY, USERNAME } from "@/server/providers/bank-fields";

export const credentialsSchema = z.strictObject({
  merchant_code: merchantCodeField(
    "Your bank sends it when it enrols you for dynamic QR. If it gave you a terminal ID and asked for a public key, use Fonepay QR v2 instead.",
  ),
  secret_key: SECRET_KEY,
  username: USERNAME,
  password: PASSWORD,
});
export type FonepayQrCredentials = z.infer<typeof credentialsSchema>;
