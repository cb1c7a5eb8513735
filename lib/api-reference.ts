// What the reference at /docs shows. In any description, `backticks` mark code.

export interface FieldDoc {
  name: string;
  type: string;
  /** The named objects that the type mentions. */
  objects: string[];
  required: boolean;
  description: string;
  values: string[];
  fields: FieldDoc[];
}

export interface OperationDoc {
  id: string;
  method: string;
  path: string;
  summary: string;
  description: string;
  scope: string | null;
  isTestOnly: boolean;
  inputs: { title: string; fields: FieldDoc[] }[];
  curl: string;
  answer: { status: string; description: string; object: string | null; fields: FieldDoc[]; example: string | null };
}

export interface ApiReference {
  baseUrl: string;
  introduction: string;
  firstSteps: { text: string; code: string }[];
  authentication: { title: string; description: string }[];
  headers: FieldDoc[];
  errors: { status: number; description: string; codes: string[] }[];
  groups: { title: string; operations: OperationDoc[] }[];
  webhooks: { headers: FieldDoc[]; events: { type: string; description: string; object: string | null }[] };
  objects: { name: string; fields: FieldDoc[] }[];
}
