// A browser's push subscription and its push service, written from RFC 8291 and RFC 8188 with Node's own cryptography.
import { createDecipheriv, createECDH, hkdfSync, randomBytes } from "node:crypto";
import { listen } from "./servers";

function decrypt(body, browser, auth) {
  const [salt, keyLength] = [body.subarray(0, 16), body[20]];
  const [senderKey, record] = [body.subarray(21, 21 + keyLength), body.subarray(21 + keyLength)];
  const info = Buffer.concat([Buffer.from("WebPush: info\0"), browser.getPublicKey(), senderKey]);
  const secret = Buffer.from(hkdfSync("sha256", browser.computeSecret(senderKey), auth, info, 32));
  const derive = (name, bytes) => Buffer.from(hkdfSync("sha256", secret, salt, `Content-Encoding: ${name}\0`, bytes));
  const decipher = createDecipheriv("aes-128-gcm", derive("aes128gcm", 16), derive("nonce", 12));
  decipher.setAuthTag(record.subarray(-16));
  const padded = Buffer.concat([decipher.update(record.subarray(0, -16)), decipher.final()]);
  return JSON.parse(padded.subarray(0, padded.lastIndexOf(2)).toString());
}

/** `fields` is what the dashboard's form sends. The service answers with `status` and `headers`. */
export async function startDevice() {
  const [browser, auth] = [createECDH("prime256v1"), randomBytes(16)];
  const device = { pushes: [], status: 201, headers: {} };
  const p256dh = browser.generateKeys("base64url");
  const server = await listen(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    device.pushes.push({ headers: request.headers, bytes: body.length, notification: decrypt(body, browser, auth) });
    response.writeHead(device.status, device.headers).end();
  });
  const endpoint = `${server.url}/send/${randomBytes(12).toString("hex")}`;
  return Object.assign(device, server, {
    fields: { endpoint, p256dh, auth_secret: auth.toString("base64url"), label: "Chrome, Android" },
  });
}
