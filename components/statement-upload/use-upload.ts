import { unstable_rethrow } from "next/navigation";
import { useRef, useState, useTransition } from "react";
import { useLanguage } from "#language";
import { usePlace } from "@/components/ui/place";
import type { FormAction } from "@/lib/form-state";
import type { StatementChoices, UploadState } from "@/lib/statement-upload";

export interface Draft {
  provider: string;
  /** Gzipped. */
  file?: File;
  choices: StatementChoices;
}

interface Upload {
  draft: Draft;
  state: UploadState;
  isPending: boolean;
  /** Changes the draft, and asks for its preview. */
  change(changes: Partial<Draft>): void;
  /** The form holds the period. */
  store(form: FormData): void;
}

/** The server keeps nothing between steps, so each sends the file again. */
export function useUpload(previewAction: FormAction, uploadAction: FormAction, provider: string): Upload {
  const t = useLanguage();
  const { merchantId, mode } = usePlace();
  const [draft, setDraft] = useState<Draft>({ provider, choices: {} });
  const [state, setState] = useState<UploadState>({});
  const [isPending, startTransition] = useTransition();
  const latest = useRef(draft);

  function send(action: FormAction, form: FormData): void {
    const sent = latest.current;
    if (!sent.file || !sent.provider) return;
    const fields = { ...sent, merchant: merchantId, mode, choices: JSON.stringify(sent.choices), file: sent.file };
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    startTransition(async () => {
      const answer: UploadState = await action({}, form).catch((error: unknown) => {
        unstable_rethrow(error);
        return {
          error: t("No answer came. Check the connection and try again; uploading twice counts nothing twice."),
        };
      });
      // A refused upload leaves its preview, whose controls are the way to mend it. A failed preview leaves no old figures.
      if (latest.current === sent)
        setState(({ preview }) => (action === uploadAction ? { preview, ...answer } : answer));
    });
  }
  function change(changes: Partial<Draft>): void {
    latest.current = { ...latest.current, ...changes };
    setDraft(latest.current);
    if ("file" in changes || "provider" in changes) setState({});
    send(previewAction, new FormData());
  }
  return { draft, state, isPending, change, store: (form) => send(uploadAction, form) };
}
