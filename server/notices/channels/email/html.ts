// Mail programs drop style sheets, so every style is inline. The `html` tag escapes whatever is put into it.
import { html } from "hono/html";
import { type Block, type Content, oneLine } from "@/lib/messages/content";

type Html = ReturnType<typeof html>;

const ACCENT = "#4338ca";
const MUTED = "#52525b";
const FONT = "-apple-system,'Segoe UI',Roboto,'Noto Sans Devanagari',Arial,sans-serif";
const RULED = "padding:10px 0;border-top:1px solid #e4e4e7;vertical-align:top";

function row(block: Block): Html {
  if ("heading" in block)
    return html`<tr><th colspan="2" align="left" style="padding:16px 0 6px;font-size:13px;color:${MUTED}">${block.heading}</th></tr>`;
  if ("label" in block)
    return html`<tr><td style="${RULED};color:${MUTED};word-break:normal">${block.label}</td><td align="right" style="${RULED};padding-left:16px">${block.value}</td></tr>`;
  const text = block.url
    ? html`<a href="${block.url}" style="color:${ACCENT};text-decoration:none">${block.text}&nbsp;&rsaquo;</a>`
    : block.text;
  return html`<tr><td colspan="2" style="${RULED}">${text}</td></tr>`;
}

export function emailHtml({ locale, business, subject, blocks, action, footer, stop }: Content): string {
  return String(html`<!doctype html>
<html lang="${locale}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${oneLine(subject)}</title></head>
<body style="margin:0;padding:16px;background:#f4f4f5;color:#18181b;font:15px/1.5 ${FONT};word-break:break-word">
<div style="max-width:520px;margin:0 auto;padding:24px;background:#fff;border-radius:8px">
<p style="margin:0;font-weight:600;color:${MUTED}">${business}</p>
<h1 style="margin:8px 0 16px;font-size:20px;line-height:1.35">${subject}</h1>
<table role="presentation" width="100%" cellspacing="0" style="font-size:15px">${blocks.map(row)}</table>
<p style="margin:20px 0 0"><a href="${action.url}" style="display:inline-block;padding:10px 18px;border-radius:6px;background:${ACCENT};color:#fff;font-weight:600;text-decoration:none">${action.label}</a></p>
</div>
<p style="max-width:520px;margin:12px auto;font-size:12px;color:${MUTED};text-align:center">${footer}${stop && html` <a href="${stop.url}" style="color:${MUTED}">${stop.label}</a>`}</p>
</body></html>`);
}
