// A reverse proxy on loopback that ends TLS, set up as the manual says unless a test spoils it.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { request as forward } from "node:http";
import { createServer } from "node:https";
import forge from "node-forge";

const { privateKey, publicKey } = generateKeyPairSync("rsa", {
  modulusLength: 2048,
  publicKeyEncoding: { type: "spki", format: "pem" },
  privateKeyEncoding: { type: "pkcs8", format: "pem" },
});

/** A self-signed certificate for 127.0.0.1. */
export function newCertificate(notBefore, notAfter) {
  const certificate = forge.pki.createCertificate();
  const name = [{ name: "commonName", value: `Test until ${notAfter.getTime()}` }];
  Object.assign(certificate, { publicKey: forge.pki.publicKeyFromPem(publicKey), serialNumber: "01" });
  Object.assign(certificate.validity, { notBefore, notAfter });
  certificate.setSubject(name);
  certificate.setIssuer(name);
  certificate.setExtensions([{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }]);
  certificate.sign(forge.pki.privateKeyFromPem(privateKey), forge.md.sha256.create());
  return { key: privateKey, cert: forge.pki.certificateToPem(certificate) };
}

/** `headers` replaces what it would send, and undefined there leaves one out. */
export async function startProxy(target, certificate, { headers = {}, maxBody = 11 << 20, maxHeaders = 16_384 } = {}) {
  const server = createServer(certificate, (request, response) => {
    if (Number(request.headers["content-length"]) > maxBody)
      return request.resume().on("end", () => response.writeHead(413).end());
    const sent = {
      ...request.headers,
      "x-forwarded-for": [request.headers["x-forwarded-for"] ?? [], request.socket.remoteAddress].flat().join(", "),
      "x-forwarded-proto": "https",
      ...headers,
    };
    const onward = forward(target + request.url, {
      method: request.method,
      headers: Object.fromEntries(Object.entries(sent).filter(([, value]) => value !== undefined)),
      maxHeaderSize: maxHeaders,
    });
    onward.on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
    request.pipe(onward.on("error", () => response.writeHead(502).end()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `https://127.0.0.1:${server.address().port}`,
    async close() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
