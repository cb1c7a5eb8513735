"use client";

import { type ChangeEvent, type FormEvent, type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Field, TextArea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { LIST_LIMITS } from "@/lib/customer-list";

interface Props {
  /** The name of the file in hand. */
  chosen: string | undefined;
  onChoose(file: File | undefined): void;
}

export function Source({ chosen, onChoose }: Props): ReactNode {
  const t = useLanguage();
  const [isTooLarge, setTooLarge] = useState(false);

  async function take(content: Blob, name: string): Promise<void> {
    const fits = content.size <= LIST_LIMITS.maxBytes;
    setTooLarge(!fits);
    // A copy, because a browser will not send a file again once it has been saved anew.
    onChoose(fits ? new File([await content.arrayBuffer()], name) : undefined);
  }
  async function takeFile({ currentTarget: input }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = input.files?.[0];
    if (file) await take(file, file.name);
    // So that choosing the same file again, once it is corrected, is a change.
    input.value = "";
  }
  function takePasted(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    void take(new Blob([String(new FormData(event.currentTarget).get("pasted"))]), t("Pasted cells"));
  }

  return (
    <Card title={t("Your list")} aside={chosen && <span className="min-w-0 truncate text-muted">{chosen}</span>}>
      <Field
        type="file"
        name="file"
        label={chosen ? t("Another file") : t("Excel or CSV file")}
        help={t(
          "One row for each customer, under headings such as Name, Phone, Roll no. and Class. Up to 10,000 rows and 10 MB.",
        )}
        onChange={takeFile}
      />
      <Disclosure label={t("Or paste cells")}>
        <form onSubmit={takePasted} className="flex flex-col items-start gap-3 *:first:w-full">
          <TextArea name="pasted" label={t("Cells, with their headings")} required wrap="off" spellCheck={false} />
          <Button type="submit">{t("Read the cells")}</Button>
        </form>
      </Disclosure>
      {isTooLarge && (
        <Notice tone="bad">{t("This is larger than 10 MB. Remove its pictures and other sheets, or split it.")}</Notice>
      )}
      <noscript>
        <Notice tone="warn">{t("Importing needs JavaScript.")}</Notice>
      </noscript>
    </Card>
  );
}
