import { Command } from "commander";
import { unwrapPasted } from "@/lib/text";
import { PUBLIC_TEST_CREDENTIALS } from "@/server/providers/esewa/credentials";
import { verifyReturn } from "@/server/providers/esewa/signature";
import { print } from "./output";

/** The `data` value out of a whole address, a query, or the value alone, percent-encoded or not. */
export function findData(pasted: string): string {
  const text = unwrapPasted(pasted).replace(/[\r\n]\s*/g, "");
  const value = [...text.matchAll(/(?:^|[?&])data=([^&#?]*)/g)].at(-1)?.[1] ?? text;
  return value.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

export const verifyEsewaCommand = new Command("verify-esewa")
  .description("say whether an eSewa return is authentic (secret: ESEWA_SECRET_KEY, else the public test one)")
  .argument("<data-or-url>", "the data value, or the whole address")
  .action((pasted: string, _: object, command: Command) => {
    const ownKey = unwrapPasted(process.env.ESEWA_SECRET_KEY ?? "");
    const result = verifyReturn(findData(pasted), ownKey || PUBLIC_TEST_CREDENTIALS.secret_key);
    const lines = result.authentic
      ? ["Authentic.", ...Object.entries(result.fields).map(([name, value]) => `  ${name}: ${value}`)]
      : [`Not authentic. ${result.reason}`];
    lines.push(
      ownKey
        ? "Checked with ESEWA_SECRET_KEY."
        : "Checked with eSewa's public test key. Set ESEWA_SECRET_KEY to use yours.",
    );
    print(command, { ...result, key: ownKey ? "ESEWA_SECRET_KEY" : "public_test" }, lines.join("\n"));
    process.exitCode = result.authentic ? 0 : 1;
  });
