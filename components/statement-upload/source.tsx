"use client";

import { type ChangeEvent, type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Choice } from "@/components/ui/choice";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { usePlace } from "@/components/ui/place";
import { dashboardPath } from "@/lib/paths";
import { isRecorded } from "@/lib/recorded-methods";
import { MAX_PACKED_BYTES, STATEMENT_LIMITS } from "@/lib/statement-upload";
import type { Draft } from "./use-upload";

interface Props {
  sources: [string, string][];
  draft: Draft;
  onChange(changes: Partial<Draft>): void;
}

/** Undefined if it is too large. */
async function pack(file: File): Promise<File | undefined> {
  if (file.size > STATEMENT_LIMITS.maxBytes) return undefined;
  const packed = await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  return packed.byteLength > MAX_PACKED_BYTES ? undefined : new File([packed], file.name);
}

export function Source({ sources, draft: { provider, file }, onChange }: Props): ReactNode {
  const t = useLanguage();
  const place = usePlace();
  const [isTooLarge, setTooLarge] = useState(false);

  async function takeFile({ currentTarget: input }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const chosen = input.files?.[0];
    if (!chosen) return;
    const packed = await pack(chosen);
    setTooLarge(!packed);
    onChange({ file: packed, choices: {} });
    // So that choosing the same file again, once it is corrected, is a change.
    input.value = "";
  }

  return (
    <Card title={t("The file")} aside={file && <span className="min-w-0 truncate text-muted">{file.name}</span>}>
      <div className="grid gap-4 sm:grid-cols-2">
        <Choice
          name="provider"
          label={t("Whose payments does it list?")}
          help={t("For a bank's statement, choose who paid the money in.")}
          value={provider}
          options={[["", t("Choose one")], ...sources]}
          onChoose={(chosen) => onChange({ provider: chosen })}
        />
        <Field
          type="file"
          name="file"
          label={file ? t("Another file") : t("Excel or CSV file")}
          help={t("As the portal or the bank gave it, with up to 1,00,000 rows.")}
          onChange={takeFile}
        />
      </div>
      {place.mode === "test" && provider && !isRecorded(provider) && (
        <a
          className="link self-start"
          download
          href={dashboardPath(place, `/statements/new/simulator?provider=${provider}`)}
        >
          {t("Download the simulator's statement")}
        </a>
      )}
      {file && !provider && <Notice tone="warn">{t("Now choose whose payments it lists.")}</Notice>}
      {isTooLarge && (
        <Notice tone="bad">{t("This file is too large. Save it as CSV, or download a shorter period.")}</Notice>
      )}
      <noscript>
        <Notice tone="warn">{t("Uploading a statement needs JavaScript.")}</Notice>
      </noscript>
    </Card>
  );
}
