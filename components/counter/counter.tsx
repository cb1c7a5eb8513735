"use client";

import { LoaderCircle, WifiOff } from "lucide-react";
import { type ReactNode, useMemo, useState, useTransition } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { CounterView } from "@/lib/counter";
import type { FormAction, FormState } from "@/lib/form-state";
import type { Scope } from "@/lib/mode";
import { counterPath } from "@/lib/paths";
import { Day } from "./day";
import { EarlierSale } from "./earlier-sale";
import { Keypad } from "./keypad";
import { SaleScreen } from "./sale-screen";
import { allowSound } from "./sounds";
import { useCounter } from "./use-counter";
import { useSaleNews } from "./use-sale-news";
import { useWakeLock } from "./use-wake-lock";

interface Props {
  scope: Scope;
  merchantName: string;
  isWholeCounter: boolean;
  hasProvider: boolean;
  first: CounterView;
  ringUp: FormAction;
  checkSale: FormAction;
}

export function Counter({
  scope,
  merchantName,
  isWholeCounter,
  hasProvider,
  first,
  ringUp,
  checkSale,
}: Props): ReactNode {
  const t = useLanguage();
  const path = counterPath(scope);
  const [saleId, setSaleId] = useState(first.shown?.id ?? null);
  const [isLookingBack, setLookingBack] = useState(first.shown?.state === "paid");
  const [hasSound, setHasSound] = useState(false);
  const [answer, setAnswer] = useState<FormState>({});
  const [isBusy, startTransition] = useTransition();
  const { takings, sales, shown, isOffline } = useCounter(path, saleId, first);
  const { earlier, dismiss } = useSaleNews(
    useMemo(() => (shown ? [shown, ...sales] : sales), [shown, sales]),
    saleId,
  );
  useWakeLock();

  function show(id: string | null): void {
    setSaleId(id);
    setLookingBack(sales.some((sale) => sale.id === id && sale.state === "paid"));
    setAnswer({});
    // So that a reload keeps the customer's code on the screen.
    history.replaceState(null, "", id ? `${path}?sale=${id}` : path);
    scrollTo(0, 0);
  }

  function send(action: FormAction, fields: Record<string, string>): void {
    const form = new FormData();
    for (const entry of Object.entries({ merchant: scope.merchantId, mode: scope.mode, ...fields })) form.set(...entry);
    startTransition(async () => {
      const state = await action({}, form).catch(
        (): FormState => ({ error: t("That did not go through. Check the network, and try again.") }),
      );
      if (state.createdId) show(state.createdId);
      setAnswer(state);
    });
  }

  function onTouch(): void {
    allowSound();
    setHasSound(true);
  }

  const complaint = answer.complaints?.amount;
  const error = complaint ? t.complaint(t("Amount"), complaint) : answer.error && t.error(answer.error);
  return (
    <main
      data-counter
      onPointerUp={onTouch}
      onKeyUp={onTouch}
      className="mx-auto grid max-w-5xl items-start gap-4 p-3 md:grid-cols-[3fr_2fr] md:p-6 sideways:grid-cols-1 sideways:p-2"
    >
      <div className="flex min-h-[calc(100dvh-9rem)] min-w-0 flex-col gap-3 md:min-h-[min(42rem,100dvh-7rem)] sideways:min-h-[calc(100dvh-3.75rem)] sideways:gap-2">
        {isOffline && (
          <p role="alert" className="flex items-center gap-3 rounded-xl bg-danger p-3 text-base font-medium text-white">
            <WifiOff aria-hidden className="shrink-0" />
            {t(
              "No network. This screen cannot tell whether anyone has paid. Payments are still recorded, and will show when it is back.",
            )}
          </p>
        )}
        {earlier.map((one) => (
          <EarlierSale key={one.sale.id} {...one} onClose={() => dismiss(one.sale.id)} />
        ))}
        {!hasProvider && (
          <Notice tone="warn">{t("No provider is switched on. An owner or admin can set one up.")}</Notice>
        )}
        {saleId === null ? (
          <Keypad isBusy={isBusy} error={error} onSubmit={(amount) => send(ringUp, { amount })} />
        ) : (
          <>
            <div aria-live="assertive" className="flex flex-1 flex-col">
              {shown ? (
                <SaleScreen
                  sale={shown}
                  merchantName={merchantName}
                  isTest={scope.mode === "test"}
                  isLookingBack={isLookingBack}
                />
              ) : (
                <LoaderCircle aria-label={t("Loading")} className="m-auto animate-spin text-muted" />
              )}
            </div>
            {shown?.state !== "paid" && (error ?? answer.notice) && (
              <Notice tone={error ? "bad" : "info"}>{error ?? answer.notice}</Notice>
            )}
            {shown?.code && !hasSound && <Notice tone="info">{t("Tap anywhere to turn the sound on.")}</Notice>}
            <div className="flex gap-2 text-base *:min-h-14! *:flex-1 *:rounded-xl sideways:*:min-h-11!">
              {shown && shown.state !== "paid" && (
                <Button disabled={isBusy} onClick={() => send(checkSale, { id: saleId })}>
                  {t("Check again")}
                </Button>
              )}
              <Button look={shown?.code ? "plain" : "primary"} onClick={() => show(null)}>
                {t("Next customer")}
              </Button>
            </div>
          </>
        )}
      </div>
      <Day takings={takings} sales={sales} isWholeCounter={isWholeCounter} onOpen={show} />
    </main>
  );
}
