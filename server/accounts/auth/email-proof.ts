// Following an email's link proves the mailbox. For a short while, that stands in for the old password.
import { MINUTE } from "@/lib/dates";
import { sealedCookie } from "./sealed-cookie";

const proof = sealedCookie("bhuktani-email-proof", 15 * MINUTE);

export function grantEmailProof(userId: string): Promise<void> {
  return proof.set(userId, "");
}

export async function hasEmailProof(userId: string): Promise<boolean> {
  return (await proof.get(userId)) !== null;
}

export function spendEmailProof(): Promise<void> {
  return proof.clear();
}
