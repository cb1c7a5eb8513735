/** For an invoice's page and a customer's own, on top of the styles of every shopper's page. */
export const PAYER_STYLES: string = `
:root{--good:#14652f;--good-bg:#e3f6e8}
@media screen and (prefers-color-scheme:dark){:root{--good:#86e0a3;--good-bg:#12301d}}
.card{width:min(32rem,100% - 1.5rem);font-variant-numeric:tabular-nums}
.split{display:flex;align-items:baseline;justify-content:space-between;gap:1rem}
.figure{flex:none;text-align:right;white-space:nowrap}
.card small{display:block;color:var(--muted);font-size:.8rem;font-weight:400}
.card dl div{flex-wrap:nowrap}
.card dt{flex:none;max-width:60%}
.tag{flex:none;padding:.1rem .5rem;border-radius:6px;background:var(--page);color:var(--muted);font-size:.8rem;font-weight:600}
.tag.good,.notice.good{background:var(--good-bg);color:var(--good)}
.tag.warn{background:var(--warn-bg);color:var(--warn)}
.tag.bad{background:var(--bad-bg);color:var(--bad)}
.card .late{color:var(--bad)}
.items{padding:0;list-style:none}
.items li{padding:.4rem 0;break-inside:avoid}
.items a{text-underline-offset:.2em}
.items .notice{max-width:9rem;white-space:normal}
.items .button{min-width:4.5rem;margin-top:.3rem;padding:.4rem .8rem}
.card summary{color:var(--link)}
.field label{font-size:.925rem;font-weight:600}
.field input{width:100%;min-height:2.9rem;margin-top:.3rem;padding:.5rem .7rem;border:1px solid var(--muted);border-radius:8px;background:none;color:inherit;font:inherit}
.complaint{margin-top:.3rem;color:var(--bad);font-size:.925rem}
.memo{white-space:pre-line}
@media(scripting:none){.needs-script{display:none}}
@media print{.card{width:min(17cm,100%);margin:1rem auto}.card a{color:inherit;text-decoration:none}.tag{border:1px solid}}
`.replaceAll("\n", "");
