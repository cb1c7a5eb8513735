// A shopper's page carries its styles inside it, so one request is enough to pay. Each page takes only its own.
const oneLine = (css: string): string => css.replaceAll("\n", "");

export const SHOPPER_STYLES: string = oneLine(`
:root{color-scheme:light dark;--page:#f4f5f7;--card:#fff;--text:#171b26;--muted:#5a6274;--line:#e1e4ea;
--warn:#7a4a00;--warn-bg:#fff3d6;--bad:#a61b1b;--bad-bg:#fdeaea;--link:#4338ca}
@media screen and (prefers-color-scheme:dark){:root{--page:#0f1117;--card:#191c25;--text:#eceef3;--muted:#a0a7b8;--line:#2e3342;
--warn:#f7cd75;--warn-bg:#392a0b;--bad:#ffa5a5;--bad-bg:#3d1717;--link:#a9b1ff}}
*{box-sizing:border-box;margin:0}
body{background:var(--page);color:var(--text);font:16px/1.5 system-ui,"Noto Sans Devanagari",sans-serif;overflow-wrap:anywhere}
h1{font-size:1.2rem;line-height:1.3}
h2{font-size:.925rem;font-weight:600}
a{color:var(--link)}
:focus-visible{outline:3px solid var(--link);outline-offset:2px}
.test-banner{background:#ffc53d;color:#3b2a00;padding:.4rem 1rem;text-align:center;font-size:.875rem;font-weight:600}
.card,.stack{display:flex;flex-direction:column;gap:1rem}
.card{width:min(27rem,100% - 1.5rem);margin:clamp(.75rem,6vw - .6rem,4rem) auto 1rem;padding:clamp(1.25rem,5vw,2rem);
background:var(--card);border:1px solid var(--line);border-radius:14px}
@media(min-width:54rem){.wide{display:grid;grid-template-columns:1fr 1fr;gap:1.5rem 3rem;width:52rem}.wide>:not(.stack){grid-column:1/3}}
.hidden{position:absolute;clip-path:inset(50%)}
.row{display:flex;align-items:center;gap:.7rem}
.row>a{flex:none;margin-left:auto;padding:.5rem 0;font-size:.875rem}
.row img{border-radius:8px;background:#fff}
.muted{color:var(--muted)}
.small{font-size:.875rem}
.center{text-align:center}
.total{font-size:2rem;font-weight:700;line-height:1.3;letter-spacing:-.02em}
.lines{border-top:1px solid var(--line);padding-top:.75rem;font-size:.925rem}
.lines.fine{font-size:.8rem}
dl div{display:flex;flex-wrap:wrap;gap:0 1rem;padding:.15rem 0}
dt{max-width:100%;color:var(--muted)}
dd{margin-left:auto;text-align:right}
.sum,.sum dt{color:var(--text);font-weight:600}
.button{display:block;width:100%;padding:.8rem 1rem;border:0;border-radius:10px;background:#4338ca;color:#fff;
font:inherit;font-weight:600;text-align:center;text-decoration:none;cursor:pointer}
:disabled{opacity:.6}
.quiet{padding:.6rem;background:none;color:var(--text);border:1px solid var(--line);font-size:.925rem}
.notice{padding:.7rem .9rem;border-radius:10px;background:var(--warn-bg);color:var(--warn);font-size:.925rem}
.notice.bad{background:var(--bad-bg);color:var(--bad)}
summary{padding:.5rem 0;color:var(--muted);font-size:.875rem;cursor:pointer}
footer{padding:0 1rem 2rem;color:var(--muted);font-size:.8rem;text-align:center}
@media print{body{background:none}.button,.no-print{display:none!important}}
`);

export const CHECKOUT_STYLES: string = oneLine(`
.ways{border:1px solid var(--line);border-radius:10px}
.ways button{width:100%;padding:.7rem .9rem;border:0;background:none;color:inherit;font:inherit;font-weight:600;text-align:left;cursor:pointer}
.ways button+button{border-top:1px solid var(--line)}
.ways button:hover{background:#8881}
.ways button:after{content:"";margin-left:auto;padding:3px;border:solid var(--muted);border-width:2px 2px 0 0;rotate:45deg}
[data-text]:before{content:attr(data-text)}
.ways b{width:2rem;border-radius:8px;color:#fff;line-height:2rem;text-align:center}
.ways small{display:block;line-height:1.2;color:var(--muted);font-weight:400}
`);

export const LINK_STYLES: string = oneLine(`
.photo{width:100%;height:min(24rem,75vw);object-fit:contain;border-radius:10px;background:var(--page)}
.field{min-width:0;padding:0;border:0;font-size:.925rem}
.field>:first-child{padding:0;font-weight:600}
.field>input,.choice{width:100%;min-height:2.9rem;margin-top:.3rem;padding:.5rem .7rem;border:1px solid var(--muted);border-radius:8px;
background:none;color:inherit;font:inherit;font-size:1rem}
.choice{border-color:var(--line);cursor:pointer}
.choice input{flex:none;width:1.1rem;height:1.1rem;accent-color:var(--link)}
.choice small{margin-left:auto;flex:none;max-width:60%;font-size:.875rem;text-align:right}
.whitespace-nowrap{white-space:nowrap}
.choice:has(:checked){border-color:var(--link)}
.choice:has(:disabled){background:var(--page);color:var(--muted)}
.stack:has(.pickup:checked)>.field:has(#address){display:none}
.complaint{margin-top:.3rem;color:var(--bad)}
`);

export const OUTCOME_STYLES: string = oneLine(`
:root{--good:#14652f;--good-bg:#e3f6e8}
@media screen and (prefers-color-scheme:dark){:root{--good:#86e0a3;--good-bg:#12301d}}
.mark{display:grid;flex:none;place-items:center;width:2.5rem;height:2.5rem;border-radius:50%;background:var(--warn-bg);color:var(--warn)}
.mark.good{background:var(--good-bg);color:var(--good)}
.mark.bad{background:var(--bad-bg);color:var(--bad)}
.long{font:.8rem/1.75 ui-monospace,monospace}
.steps{display:flex;gap:.25rem;margin:.5rem 0;padding:0;list-style:none;font-size:.8rem;color:var(--muted)}
.steps li{flex:1;padding-top:.3rem;border-top:4px solid var(--line)}
.steps .done{border-color:var(--good)}
.steps [aria-current]{color:var(--text);font-weight:600}
.actions{display:flex;gap:.5rem}
.actions a{flex:auto;width:auto}
@media print{.card{width:min(15cm,100%);margin:1rem auto}}
`);

export const POSTER_STYLES: string = oneLine(`
h1{font-size:1.7rem}
@media(scripting:none){.needs-script{display:none}}
@media print{.card{width:min(15cm,100%);margin:1rem auto}}
`);

/** For an invoice's page and a customer's own, on top of the styles of every shopper's page. */
export const PAYER_STYLES: string = oneLine(`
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
`);
