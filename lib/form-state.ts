/** The largest file that a form may carry. */
export const MAX_UPLOAD_BYTES = 5 * 1024 * 1024;

/** What a server action tells the form that called it. */
export interface FormState {
  /** Said above the form's button. */
  error?: string;
  /** By field name. Each completes a sentence that begins with the field's label. */
  complaints?: Record<string, string>;
  /** What was typed, secrets apart, for a browser without JavaScript to show again. */
  typed?: Record<string, string[]>;
  notice?: string;
  /** The fields that, sent to the same action, take back what it has just done. */
  undo?: Record<string, string[]>;
  /** What was made, for a page that goes on with it in place. */
  createdId?: string;
  /** A value to copy, such as a new key. */
  reveal?: { label: string; value: string };
}

export type FormAction = (previous: FormState, form: FormData) => Promise<FormState>;
