import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { Scope } from "@/lib/mode";
import type { FirstSteps as Progress } from "@/lib/overview";
import { dashboardPath } from "@/lib/paths";

export function FirstSteps({ progress, scope }: { progress: Progress; scope: Scope }): ReactNode {
  const t = useLanguage();
  const steps = [
    {
      title: t("Connect a provider"),
      text: t("eSewa, Khalti, connectIPS, Fonepay, bank QR or cards. Money goes straight to you."),
      page: "/providers",
      isDone: progress.hasProvider,
    },
    {
      title: t("Make a live payment link"),
      text: t("Name a product and a price. It needs no code."),
      page: "/links/new",
      isDone: progress.hasAsked,
    },
    {
      title: t("Share it and get paid"),
      text: t("Send it in a chat, or print its QR code."),
      page: "/links",
      isDone: false,
    },
  ];
  const next = steps.find(({ isDone }) => !isDone);
  const practise = scope.mode === "test" && (
    <Link href={dashboardPath(scope, "/payments/new")} className="link">
      {t("Try a test payment first")}
    </Link>
  );
  return (
    <Card title={t("Three steps to your first real payment")} aside={practise} flush>
      <ol className="grid max-lg:divide-y lg:grid-cols-3 lg:divide-x">
        {steps.map((step, index) => (
          <li key={step.page} aria-current={step === next ? "step" : undefined} className="group">
            <Link
              href={dashboardPath({ ...scope, mode: "live" }, step.page)}
              className="flex h-full gap-3 px-4 py-3 -outline-offset-2 hover:bg-page"
            >
              <span
                className={`grid size-6 shrink-0 place-items-center rounded-full text-xs font-semibold group-aria-[current]:bg-action group-aria-[current]:text-white ${step.isDone ? "bg-good-soft text-good" : "bg-sunken text-muted"}`}
              >
                {step.isDone ? <Check size={14} role="img" aria-label={t("Done")} /> : t.count(index + 1)}
              </span>
              <span>
                <span className="block font-medium group-aria-[current]:text-accent">{step.title}</span>
                <span className={`text-muted ${step === next ? "" : "max-lg:hidden"}`}>{step.text}</span>
              </span>
            </Link>
          </li>
        ))}
      </ol>
    </Card>
  );
}
