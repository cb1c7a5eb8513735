"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import type { FormAction } from "@/lib/form-state";
import type { PaymentLink } from "@/lib/schemas/link";
import { draftOf } from "./draft";
import { LinkFields } from "./fields";
import { Preview } from "./preview";

interface Props {
  action: FormAction;
  submit: string;
  merchantName: string;
  link?: PaymentLink;
}

export function LinkForm({ action, submit, merchantName, link: current }: Props): ReactNode {
  // As it was when the form opened: what is typed as "left" goes with the sales of that moment.
  const [link] = useState(current);
  const holder = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState<FormData>();
  const [chosenPhoto, setChosenPhoto] = useState<string>();

  useEffect(() => {
    const form = holder.current?.querySelector("form");
    if (!form) return;
    const read = (): void => setTyped(new FormData(form));
    form.addEventListener("input", read);
    read();
    return () => form.removeEventListener("input", read);
  }, []);
  useEffect(() => () => URL.revokeObjectURL(chosenPhoto ?? ""), [chosenPhoto]);

  /** What is delivered needs an address, so the first delivery option ticks it. */
  function askForAddress(): void {
    const isFirst = ![...(typed?.keys() ?? [])].some((name) => name.startsWith("delivery_options."));
    if (isFirst && !typed?.getAll("collect[]").includes("address"))
      holder.current?.querySelector<HTMLInputElement>("input[value=address]")?.click();
  }

  const photo = chosenPhoto ?? (typed?.has("remove_photo") ? null : (link?.image_url ?? null));
  return (
    <div ref={holder} className="grid items-start gap-6 lg:grid-cols-[minmax(0,38rem)_minmax(18rem,22rem)]">
      <Card>
        <ActionForm action={action} submit={submit} values={link && { id: link.id }}>
          <LinkFields
            link={link}
            photo={photo}
            onPhoto={(file) => setChosenPhoto(file && URL.createObjectURL(file))}
            onDeliveryCount={askForAddress}
          />
        </ActionForm>
      </Card>
      {typed && <Preview link={draftOf(typed, photo)} merchantName={merchantName} />}
    </div>
  );
}
