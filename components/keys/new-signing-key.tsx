import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import { KeyPairMaker } from "./key-pair-maker";

function Way({ title, lead, children }: { title: string; lead: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-3 border-b p-4 last:border-0">
      <div className="max-w-xl">
        <h3 className="font-medium">{title}</h3>
        <p className="text-muted">{lead}</p>
      </div>
      {children}
    </div>
  );
}

export function NewSigningKey({ action }: { action: FormAction }): ReactNode {
  return (
    <Card title="New signing key" flush>
      <Way
        title="An RSA pair, made in this browser"
        lead="Only the public half is sent to us. You download the private half."
      >
        <KeyPairMaker action={action} />
      </Way>
      <Way title="An RSA key that you already have" lead="Paste its public half, of 2048 bits or more.">
        <ActionForm action={action} submit="Add public key" look="plain">
          <Field
            name="public_key"
            label="Public key"
            placeholder="-----BEGIN PUBLIC KEY-----"
            // The browser itself refuses to send the wrong half.
            pattern="(?!.*PRIVATE KEY).*"
            title="The public half, not the private one"
            autoComplete="off"
            spellCheck={false}
            required
          />
        </ActionForm>
      </Way>
      <Way title="A shared secret" lead="For HS256. It signs payment links, but not API requests.">
        <ActionForm action={action} submit="Make a secret" look="plain" />
      </Way>
    </Card>
  );
}
