// A WordPress with WooCommerce, on PHP's own server and a MariaDB that has only a socket.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import path from "node:path";
import getPort from "get-port";
import { zipWooCommercePlugin } from "@/server/runtime/plugins/woocommerce";
import { cachedWordPress } from "./wordpress";

/** Debian keeps mariadbd where only root looks. */
const env = { PATH: `${process.env.PATH}:/usr/sbin`, PHP_CLI_SERVER_WORKERS: "6" };

async function serve(resources, command, args, ready) {
  const child = spawn(command, args, { env, detached: true, stdio: ["ignore", "ignore", "pipe"] });
  const closed = once(child, "close");
  let output = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => {
      output += text;
      if (ready.test(output)) resolve(child.stderr.removeAllListeners("data").resume());
    });
    closed.then(() => reject(new Error(`${command} stopped:\n${output}`)), reject);
  });
  resources.defer(async () => {
    // PHP's workers outlive their parent, so the whole group is ended.
    process.kill(-child.pid, "SIGKILL");
    await closed;
  });
}

async function startDatabase(resources, folder) {
  const socket = path.join(folder, "db.sock");
  const own = ["--no-defaults", `--datadir=${folder}/db`, `--user=${userInfo().username}`];
  execFileSync("mariadb-install-db", [...own, "--auth-root-authentication-method=normal", "--skip-test-db"], { env });
  const flags = [`--socket=${socket}`, "--skip-networking", "--innodb-flush-log-at-trx-commit=0"];
  await serve(resources, "mariadbd", [...own, ...flags], /ready for connections/);
  execFileSync("mariadb", ["--no-defaults", `--socket=${socket}`, "--user=root", "-e", "CREATE DATABASE shop"]);
  return socket;
}

function configuration(constants) {
  const lines = Object.entries(constants).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  return ["<?php", ...lines, "$table_prefix = 'wp_';", "require_once ABSPATH . 'wp-settings.php';"].join("\n");
}

/** Calls a method of php/Driver.php, in a request of its own. */
export async function drive({ url }, method, ...args) {
  const response = await fetch(`${url}/drive.php?method=${method}`, { method: "POST", body: JSON.stringify(args) });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} answered ${response.status}: ${text}`);
  return JSON.parse(text);
}

export async function startSite(resources, wooCommerce) {
  const folder = mkdtempSync(path.join(tmpdir(), "bhuktani-shop-"));
  resources.defer(() => rmSync(folder, { recursive: true }));
  const root = path.join(folder, "site");
  const site = { url: `http://127.0.0.1:${await getPort()}`, log: path.join(folder, "php.log") };
  const zip = path.join(folder, "bhuktani.zip");

  cpSync(cachedWordPress(), root, { recursive: true });
  cpSync(path.join(import.meta.dirname, "php"), root, { recursive: true });
  cpSync(path.join(root, "harness.php"), path.join(root, "wp-content/mu-plugins/harness.php"));
  symlinkSync(path.resolve(wooCommerce), path.join(root, "wp-content/plugins/woocommerce"));
  writeFileSync(zip, await zipWooCommercePlugin({ packageRoot: process.cwd() }));
  writeFileSync(site.log, "");
  writeFileSync(
    path.join(root, "wp-config.php"),
    configuration({
      DB_NAME: "shop",
      DB_USER: "root",
      DB_PASSWORD: "",
      DB_HOST: `localhost:${await startDatabase(resources, folder)}`,
      DB_CHARSET: "utf8mb4",
      WP_HOME: site.url,
      WP_SITEURL: site.url,
      WP_HTTP_BLOCK_EXTERNAL: true,
      DISABLE_WP_CRON: true,
      AUTOMATIC_UPDATER_DISABLED: true,
      FS_METHOD: "direct",
      WP_DEBUG: true,
      WP_DEBUG_DISPLAY: false,
      WP_DEBUG_LOG: site.log,
      PLUGIN_ZIP: zip,
    }),
  );
  const flags = ["-d", "opcache.enable_cli=1", "-d", "opcache.memory_consumption=256", "-d", "memory_limit=512M"];
  await serve(resources, "php", [...flags, "-S", new URL(site.url).host, "-t", root], /started/);
  for (const step of ["installWordPress", "activateWooCommerce", "openShop"]) await drive(site, step);
  console.log(await drive(site, "versions"));
  return site;
}
