import { execFileSync } from "node:child_process";
import path from "node:path";

export const PLUGIN = path.resolve("plugins/woocommerce");

/** Calls a PHP function once for each list of arguments, after loading `file`. A notice is an error. */
export function callPhp(callable, calls, file = path.join(PLUGIN, "autoload.php")) {
  const program = `
    set_error_handler(fn ($level, $message) => throw new ErrorException($message));
    require $argv[1];
    echo json_encode(array_map(fn ($args) => (${callable})(...$args), json_decode(stream_get_contents(STDIN), true)));`;
  const options = { input: JSON.stringify(calls), encoding: "utf8" };
  return JSON.parse(execFileSync("php", ["-d", "error_reporting=-1", "-r", program, "--", file], options));
}

/** The same for one call of a static method of the plugin's, such as "Money::format". */
export const call = (method, ...args) => callPhp(`'Bhuktani\\${method}'`, [args])[0];
