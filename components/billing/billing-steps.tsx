import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { Phrase } from "@/lib/language/language";

const STEPS: { title: Phrase; text: Phrase; links: [page: string, label: Phrase][] }[] = [
  {
    title: "Add your customers",
    text: "Pupils, members or tenants. Bring the spreadsheet that you already have, or add them one by one.",
    links: [
      ["/customers/import", "Import a spreadsheet"],
      ["/customers/new", "Add customer"],
    ],
  },
  {
    title: "Bill them",
    text: "A plan bills them every month by itself. An invoice bills one customer or a whole group, once.",
    links: [
      ["/plans", "Make a plan"],
      ["/invoices/new", "New invoice"],
    ],
  },
  {
    title: "See who has not paid",
    text: "They pay by a link, or you record their cash. This page then lists who is left, month by month.",
    links: [],
  },
];

interface Props {
  hasCustomers: boolean;
  canManage: boolean;
  basePath: string;
}

export function BillingSteps({ hasCustomers, canManage, basePath }: Props): ReactNode {
  const t = useLanguage();
  const next = Number(hasCustomers);
  return (
    <Card title={t("Collect fees by the month")} flush>
      <ol>
        {STEPS.map(({ title, text, links }, step) => (
          <li key={title} className="flex gap-3 border-b p-4 last:border-0">
            <span
              className={`grid size-6 shrink-0 place-items-center rounded-full text-xs font-semibold ${step < next ? "bg-good-soft text-good" : "bg-accent-soft text-accent"}`}
            >
              {step < next ? <Check size={14} role="img" aria-label={t("Done")} /> : t.count(step + 1)}
            </span>
            <div className="min-w-0">
              <p className="font-semibold">{t(title)}</p>
              <p className="text-muted">{t(text)}</p>
              <div className="mt-3 flex flex-wrap gap-2 empty:hidden">
                {canManage &&
                  links.map(([page, label], index) => (
                    <ButtonLink
                      key={page}
                      href={basePath + page}
                      look={step === next && index === 0 ? "primary" : "plain"}
                    >
                      {t(label)}
                    </ButtonLink>
                  ))}
              </div>
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}
