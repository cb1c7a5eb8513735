"use client";

import { Bell } from "lucide-react";
import { type ReactNode, useActionState, useEffect, useState } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { Feedback, HiddenValues } from "@/components/ui/form-parts";
import type { FormAction, FormState } from "@/lib/form-state";
import { addressOfThisDevice, canPush, nameThisDevice, subscribe } from "./subscribe-device";

interface Props {
  pushKey: string;
  /** The addresses of this person's devices that already get alerts. */
  devices: string[];
  action: FormAction;
}

export function PushButton({ pushKey, devices, action }: Props): ReactNode {
  const t = useLanguage();
  const [address, setAddress] = useState<string | null>(null);
  useEffect(() => void addressOfThisDevice().then(setAddress, () => {}), []);

  const [state, turnOn, isPending] = useActionState(async (previous: FormState, form: FormData): Promise<FormState> => {
    if (!canPush())
      return {
        error: t(
          "This browser takes no notifications. On an iPhone, first choose Share and Add to Home Screen, and open it from there.",
        ),
      };
    if ((await Notification.requestPermission()) !== "granted")
      return { error: t("Notifications are blocked. Allow them for this site in your browser's settings.") };
    const fields = await subscribe(pushKey).catch(() => null);
    if (!fields) return { error: t("This browser could not reach its notification service. Try again, or use email.") };
    for (const [name, value] of Object.entries({ ...fields, label: nameThisDevice() })) form.set(name, value);
    setAddress(await addressOfThisDevice());
    return action(previous, form);
  }, {});

  if (address && devices.includes(address)) return <p className="text-muted">{t("This device now gets alerts.")}</p>;
  return (
    <form action={turnOn} className="flex flex-col items-start gap-2 noscript:hidden">
      <HiddenValues />
      <Button type="submit" look="primary" disabled={isPending}>
        <Bell size={16} aria-hidden />
        {t("Notify this device")}
      </Button>
      {!state.notice && <Feedback state={state} />}
    </form>
  );
}
