import { randomText } from "@/lib/ids";
import { kit as web } from "@/server/providers/fonepay/simulator/test-kit";
import type { Booking } from "@/server/providers/fonepay-qr/simulator/script";
import { newKeyPair } from "@/server/providers/simulator-keys";
import type { TestKit } from "@/server/providers/test-kit";

export const kit: TestKit<Booking> = {
  async openAccount(store, { previous }) {
    const login = {
      terminal_id: previous?.terminal_id ?? `T${randomText(15)}`,
      username: previous?.username ?? `user-${randomText(8)}`,
      password: randomText(16),
    };
    const { publicKey, privateKey } = await newKeyPair();
    await store.put(`account:${login.username}`, { ...login, public_key: publicKey });
    return { ...login, private_key: privateKey };
  },
  checked: ["terminal_id", "username", "password", "private_key"],
  calls: { status: ["/thirdPartyDynamicQrGetStatus"], other: ["/login", "/generate-intent-qr"] },
  buttons: web.buttons,
  misreport: web.misreport,
  takingsOf: web.takingsOf,
};
