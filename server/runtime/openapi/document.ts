import { createDocument, type oas31, type ZodOpenApiOverride, type ZodOpenApiPathsObject } from "zod-openapi";
import { API_BASE, ROUTES } from "@/server/runtime/api/routes";
import { errorResponses, securitySchemes } from "./conventions";
import { splitRoute } from "./names";
import { describeRoute } from "./operation";
import { describeOtherRoutes } from "./other-routes";
import { describeWebhooks, webhookBodies } from "./webhooks";

export type ApiDocument = oas31.OpenAPIObject;

const INTRODUCTION =
  "Bodies are JSON in snake_case. Amounts are whole paisa, so Rs 10.50 is `1050`. Times are RFC 3339, in UTC. A field that is not known is refused.";

/** Zod spells out what a format or a type already says. */
const dropNoise: ZodOpenApiOverride = ({ jsonSchema }) => {
  if (jsonSchema.format) delete jsonSchema.pattern;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
};

function describeRoutes(): ZodOpenApiPathsObject {
  const paths: ZodOpenApiPathsObject = {};
  for (const apiRoute of ROUTES) {
    const { method, path } = splitRoute(apiRoute.route);
    paths[path] = { ...paths[path], [method.toLowerCase()]: describeRoute(apiRoute) };
  }
  return paths;
}

function build(publicUrl: string): ApiDocument {
  const options = { override: dropNoise };
  const document = createDocument(
    {
      openapi: "3.1.0",
      info: { title: "Bhuktani API", version: "1", description: INTRODUCTION, license: { name: "MIT" } },
      servers: [{ url: publicUrl + API_BASE }],
      paths: { ...describeRoutes(), ...describeOtherRoutes(publicUrl) },
      webhooks: describeWebhooks(),
      components: {
        schemas: webhookBodies(options),
        responses: errorResponses(),
        securitySchemes: securitySchemes(`${publicUrl}${API_BASE}/oauth/token`),
      },
    },
    options,
  );
  // The library types its answer as 3.2, whichever version it was asked for.
  return document as ApiDocument;
}

let built: { publicUrl: string; document: ApiDocument } | undefined;

/** The OpenAPI document of the installation at `publicUrl`. Anyone may ask for it, so it is built once. */
export function apiDocument(publicUrl: string): ApiDocument {
  if (built?.publicUrl !== publicUrl) built = { publicUrl, document: build(publicUrl) };
  return built.document;
}
