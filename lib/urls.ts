/** Schemes that a browser runs, reads from the device, or hands to the system with arguments. */
const BROWSER_SCHEME =
  /^(?:(?:java|vb|live)script|data|blob|file|filesystem|content|about|view-source|jar|resource|res|intent|s?ftps?|wss?|smb|search-ms|shell|ms-.*|chrome(?:-.*)?|edge|devtools|.*-extension|mhtml|mk|its)$/;
/** "htps" and "htttp" are slips, and no app's name. */
const LIKE_HTTP = /^h*t*p*s*$/;

export function isWebUrl(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}

/** A URL that opens an app, like himaltea://orders/paid. Without the slash, "localhost:3000" would be one. */
export function isAppUrl(text: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]+):\/\S+$/i.exec(text)?.[1]?.toLowerCase();
  return scheme !== undefined && !BROWSER_SCHEME.test(scheme) && !LIKE_HTTP.test(scheme) && URL.canParse(text);
}
