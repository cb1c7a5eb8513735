import { auth } from "./auth";
import { databaseCertificate, merchantCertificates, siteCertificate } from "./certificates";
import type { Check } from "./check";
import { clock } from "./clock";
import { connections } from "./connections";
import { database, masterKey, schema } from "./database";
import { mail, messages } from "./messages";
import { proxy } from "./proxy";
import { settings } from "./settings";
import { site } from "./site";
import { workers } from "./workers";

/** What `bhuktani doctor` runs, in this order. A feature adds its own here, after those that they need. */
export const CHECKS: Check[] = [
  settings,
  database,
  schema,
  masterKey,
  connections,
  site,
  auth,
  clock,
  workers,
  proxy,
  siteCertificate,
  databaseCertificate,
  merchantCertificates,
  mail,
  messages,
];
