import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { SmsPreview } from "@/components/messages/sms-preview";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { CheckboxGroup } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import type { ShopperMessage } from "@/lib/schemas/message";

interface Props {
  chosen: ShopperMessage[];
  /** A receipt by SMS, in each language. */
  samples: string[];
  hasMail: boolean;
  hasSms: boolean;
  action: FormAction;
}

export function ShopperMessages({ chosen, samples, hasMail, hasSms, action }: Props): ReactNode {
  const t = useLanguage();
  const options: [ShopperMessage, string][] = [
    ["receipt", t("Receipt")],
    ["refund", t("Refund")],
    ["shipped", t("Order shipped")],
  ];
  const gaps = [
    !hasMail && t("This gateway has no mail server, so emails are only kept."),
    !hasSms && t("An SMS needs an account below."),
  ];
  return (
    <Card title={t("Messages to customers")}>
      <ActionForm action={action} submit={t("Save")} look="plain">
        <CheckboxGroup
          name="kinds"
          label={t("Tell the customer of")}
          help={[t("By email if they gave one, else by SMS, in the language that they paid in."), ...gaps]
            .filter(Boolean)
            .join(" ")}
          options={options}
          checked={chosen}
        />
      </ActionForm>
      <Disclosure label={t("What a receipt by SMS costs")}>
        <div className="flex flex-col gap-3">
          {samples.map((text) => (
            <SmsPreview key={text} text={text} />
          ))}
        </div>
      </Disclosure>
    </Card>
  );
}
