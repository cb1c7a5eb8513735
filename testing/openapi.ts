// Holds real requests and answers against the OpenAPI document that the server serves.
import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { resolve } from "@/server/runtime/openapi/read";

export async function loadContract(url) {
  const document = await (await fetch(`${url}/api/v1/openapi.json`)).json();
  const ajv = addFormats(new Ajv({ allErrors: true, allowUnionTypes: true }));
  ajv.addVocabulary(["components", "example", "discriminator"]);
  ajv.addSchema({ $id: "api", components: document.components });

  function problems(schema, value) {
    const validate = ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/components', '"api#/components')));
    return validate(value) ? [] : validate.errors.map((error) => `${error.instancePath} ${error.message}`);
  }

  function headerProblems(declared, read) {
    return declared.flatMap(([name, { required, schema }]) => {
      const value = read(name);
      if (value == null) return required ? [`${name} is missing`] : [];
      return problems(schema, schema.type === "integer" ? Number(value) : value).map((problem) => name + problem);
    });
  }

  const bodyProblems = ({ content }, body) => problems(content["application/json"].schema, body);

  function operation(route) {
    const [method, path] = route.split(" ");
    return document.paths[path][method.toLowerCase()];
  }

  // Each of these answers the ways in which the thing departs from the document.
  return {
    document,
    request(route, body) {
      const { requestBody } = operation(route);
      if (requestBody) return bodyProblems(requestBody, body ?? {});
      return Object.keys(body ?? {}).map((field) => `${field} is not documented`);
    },
    answer(route, { status, headers, body }) {
      const declared = operation(route).responses[status];
      if (!declared) return [`${status} is not documented`];
      const response = resolve(document, declared);
      const named = Object.entries(response.headers ?? {}).map(([name, one]) => [name, resolve(document, one)]);
      const isListed = response["x-codes"]?.includes(body.error?.code) ?? true;
      return [
        ...(response.content ? bodyProblems(response, body) : []),
        ...headerProblems(named, (name) => headers.get(name)),
        ...(isListed ? [] : [`${body.error?.code} is not a code of ${status}`]),
      ];
    },
    webhook({ headers, event }) {
      const { parameters, requestBody } = document.webhooks[event.type].post;
      const named = parameters.map((parameter) => [parameter.name, parameter]);
      return [...bodyProblems(requestBody, event), ...headerProblems(named, (name) => headers[name])];
    },
  };
}
