import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { Mode } from "@/lib/mode";

const LINK = {
  title: "Sell with a link",
  text: "Name a product and a price, then share it in a chat or as a QR poster. No code.",
  page: "/links/new",
  button: "Create a link",
};
const API = {
  title: "Connect your website",
  text: "Make a key, create payments from your server, and hear of them by webhook.",
  page: "/keys",
  button: "Get a key",
};

const FIRST = {
  test: {
    title: "Take a test payment",
    text: "Create one, open its checkout and pay in a simulator. No real money moves.",
    page: "/payments/new",
    button: "Create a payment",
  },
  live: {
    title: "Set up a provider",
    text: "Save your eSewa, Khalti, connectIPS or Fonepay credentials. Money goes straight to you.",
    page: "/providers",
    button: "Open providers",
  },
};

export function FirstSteps({ basePath, mode }: { basePath: string; mode: Mode }): ReactNode {
  return (
    <>
      <p className="text-muted">There are no {mode} payments yet. Your figures appear here after the first one.</p>
      <div className="grid gap-4 lg:grid-cols-3">
        {[FIRST[mode], LINK, API].map(({ title, text, page, button }, index) => (
          <Card key={page} title={title}>
            <p className="text-muted">{text}</p>
            <div>
              <ButtonLink href={basePath + page} look={index === 0 ? "primary" : "plain"}>
                {button}
              </ButtonLink>
            </div>
          </Card>
        ))}
      </div>
    </>
  );
}
