"use client";

import { AlertDialog } from "@base-ui/react/alert-dialog";
import { Dialog as BaseDialog } from "@base-ui/react/dialog";
import { X } from "lucide-react";
import {
  type ComponentProps,
  createContext,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useContext,
} from "react";
import { useLanguage } from "#language";
import { Button, buttonClass, type Look } from "./button";
import { type Overlay, useOverlay } from "./overlay";

const OverlayContext = createContext<Overlay | null>(null);

/** A sheet at the bottom of a phone, within the thumb's reach, and a box in the middle of anything wider. */
const PANEL =
  "fixed inset-x-0 top-auto bottom-0 z-50 max-h-[90dvh] w-full overflow-y-auto overscroll-contain rounded-t-2xl border bg-surface p-5 pb-[max(1.25rem,env(safe-area-inset-bottom))] text-left whitespace-normal text-ink shadow-xl outline-none sm:inset-0 sm:m-auto sm:h-fit sm:w-md sm:rounded-xl";
const TITLE = "pr-9 text-base font-semibold wrap-anywhere";
const DESCRIPTION = "mt-1 text-muted";

interface Props {
  /** The button that opens it. */
  trigger: ReactElement<ComponentProps<"button">>;
  title: string;
  description?: ReactNode;
  /** It waits for an answer, so a tap beside it does not close it. */
  isQuestion?: boolean;
  /** Asked each time that the trigger is pressed. */
  mayOpen?(): boolean;
  children: ReactNode;
}

function CloseButton(props: ComponentProps<"button">): ReactNode {
  const overlay = useContext(OverlayContext);
  return (
    <button
      type="button"
      popoverTarget={overlay?.fallbackId}
      popoverTargetAction="hide"
      onClick={() => overlay?.setOpen(false)}
      {...props}
    />
  );
}

/** Holds the focus while it is open, and gives it back to its trigger. Following a link inside closes it. */
export function Dialog({ trigger, title, description, isQuestion, mayOpen, children }: Props): ReactNode {
  const t = useLanguage();
  const overlay = useOverlay();
  const { Root, Trigger } = isQuestion ? AlertDialog : BaseDialog;
  const body = (
    <OverlayContext value={overlay}>
      {!isQuestion && (
        <CloseButton
          aria-label={t("Close")}
          className="absolute top-3 right-3 grid size-10 place-items-center rounded-md text-muted hover:bg-sunken"
        >
          <X size={18} aria-hidden />
        </CloseButton>
      )}
      {children}
    </OverlayContext>
  );
  function closeAtLink({ target }: MouseEvent): void {
    if (target instanceof Element && target.closest("a")) overlay.setOpen(false);
  }
  return (
    <Root open={overlay.isOpen} onOpenChange={(opens) => overlay.setOpen(opens && (mayOpen?.() ?? true))}>
      <Trigger render={trigger} popoverTarget={overlay.fallbackId} />
      {overlay.fallbackId && (
        // biome-ignore lint/a11y/useAriaPropsSupportedByRole: both roles take a label
        <div
          id={overlay.fallbackId}
          popover="auto"
          role={isQuestion ? "alertdialog" : "dialog"}
          aria-label={title}
          className={PANEL}
        >
          <p className={TITLE}>{title}</p>
          {description && <p className={DESCRIPTION}>{description}</p>}
          {body}
        </div>
      )}
      <BaseDialog.Portal>
        <BaseDialog.Backdrop className="fixed inset-0 z-40 bg-shade" />
        <BaseDialog.Popup className={PANEL} onClick={closeAtLink}>
          <BaseDialog.Title className={TITLE}>{title}</BaseDialog.Title>
          {description && <BaseDialog.Description className={DESCRIPTION}>{description}</BaseDialog.Description>}
          {body}
        </BaseDialog.Popup>
      </BaseDialog.Portal>
    </Root>
  );
}

/** A question's two buttons. `form` is the id of the form to send, if they are not inside it. */
export function Answers({
  confirm,
  form,
  look = "danger",
}: {
  confirm: string;
  form?: string;
  look?: Look;
}): ReactNode {
  const t = useLanguage();
  const overlay = useContext(OverlayContext);
  // A button that has left the page sends nothing, so the form goes before the dialog closes.
  function send(event: MouseEvent<HTMLButtonElement>): void {
    event.preventDefault();
    const { form } = event.currentTarget;
    if (!form?.reportValidity()) return;
    form.requestSubmit();
    overlay?.setOpen(false);
  }
  return (
    <div className="mt-5 flex flex-wrap justify-end gap-2 max-sm:*:grow">
      <CloseButton className={buttonClass()}>{t("Go back")}</CloseButton>
      <Button type="submit" form={form} look={look} onClick={send}>
        {confirm}
      </Button>
    </div>
  );
}
