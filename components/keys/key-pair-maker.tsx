"use client";

import { type MouseEvent, type ReactNode, useState, useTransition } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy";
import { Feedback, HiddenValues } from "@/components/ui/form-parts";
import { Notice } from "@/components/ui/notice";
import type { FormAction, FormState } from "@/lib/form-state";

const RSA: RsaHashedKeyGenParams = {
  name: "RSASSA-PKCS1-v1_5",
  modulusLength: 2048,
  publicExponent: new Uint8Array([1, 0, 1]),
  hash: "SHA-256",
};

async function pemOf(key: CryptoKey): Promise<string> {
  const der = await crypto.subtle.exportKey(key.type === "public" ? "spki" : "pkcs8", key);
  const lines = btoa(String.fromCharCode(...new Uint8Array(der))).match(/.{1,64}/g) ?? [];
  const label = `${key.type.toUpperCase()} KEY`;
  return [`-----BEGIN ${label}-----`, ...lines, `-----END ${label}-----`, ""].join("\n");
}

async function makePair(action: FormAction, form: FormData): Promise<{ state: FormState; privatePem?: string }> {
  if (!crypto.subtle)
    return { state: { error: "Browsers make keys only on HTTPS pages. Paste a public key instead." } };
  const { publicKey, privateKey } = await crypto.subtle.generateKey(RSA, true, ["sign", "verify"]);
  form.set("public_key", await pemOf(publicKey));
  return { state: await action({}, form), privatePem: await pemOf(privateKey) };
}

/** Not `useActionState`: that sends the last state back with the next call, and this state holds a private key. */
export function KeyPairMaker({ action }: { action: FormAction }): ReactNode {
  const [{ state, privatePem }, setResult] = useState<Awaited<ReturnType<typeof makePair>>>({ state: {} });
  const [isPending, startTransition] = useTransition();

  function make({ currentTarget }: MouseEvent<HTMLButtonElement>): void {
    const form = new FormData(currentTarget.form ?? undefined);
    startTransition(async () => setResult(await makePair(action, form)));
  }

  return (
    <form className="flex max-w-xl flex-col gap-4">
      <HiddenValues />
      <Feedback state={state} />
      {state.reveal && privatePem && (
        <Notice tone="warn">
          <p className="font-medium">Save the private key now. We do not have it, and it is gone when you leave.</p>
          <p className="mt-2 flex items-center gap-2">
            <a
              className={buttonClass("primary")}
              download={`${state.reveal.value}.pem`}
              href={`data:application/x-pem-file,${encodeURIComponent(privatePem)}`}
            >
              Download private key
            </a>
            <CopyButton value={privatePem} label="Copy private key" />
          </p>
        </Notice>
      )}
      <noscript>This needs JavaScript. Without it, paste a public key below.</noscript>
      <Button onClick={make} disabled={isPending} className="self-start">
        Make a key pair
      </Button>
    </form>
  );
}
