import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { measureSms } from "@/lib/messages/sms";

export function Bubble({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="max-w-sm self-start rounded-2xl rounded-bl-sm bg-sunken px-3.5 py-2.5 whitespace-pre-wrap wrap-anywhere">
      {children}
    </p>
  );
}

/** An SMS, with what it is charged as. */
export function SmsPreview({ text }: { text: string }): ReactNode {
  const t = useLanguage();
  const { length, parts, isUnicode } = measureSms(text);
  return (
    <figure className="flex flex-col gap-1">
      <Bubble>{text}</Bubble>
      <figcaption className="text-xs text-muted">
        {t("{length, number} characters, charged as {parts, plural, one {# part} other {# parts}}.", { length, parts })}{" "}
        {isUnicode && t("With Nepali letters or emoji, one part holds only 70.")}
      </figcaption>
    </figure>
  );
}
