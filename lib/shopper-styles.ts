/** Everything a shopper's page needs, small enough to go inside the page: one request is enough to pay. */
export const SHOPPER_STYLES: string = `
:root{color-scheme:light dark;--page:#f4f5f7;--card:#fff;--text:#171b26;--muted:#5a6274;--line:#e1e4ea;--accent:#4338ca;
--good:#14652f;--good-bg:#e3f6e8;--warn:#7a4a00;--warn-bg:#fff3d6;--bad:#a61b1b;--bad-bg:#fdeaea;--link:#4338ca}
@media screen and (prefers-color-scheme:dark){:root{--page:#0f1117;--card:#191c25;--text:#eceef3;--muted:#a0a7b8;--line:#2e3342;
--good:#86e0a3;--good-bg:#12301d;--warn:#f7cd75;--warn-bg:#392a0b;--bad:#ffa5a5;--bad-bg:#3d1717;--link:#a9b1ff}}
*{box-sizing:border-box;margin:0}
body{background:var(--page);color:var(--text);font:16px/1.5 system-ui,"Noto Sans Devanagari",sans-serif;overflow-wrap:anywhere}
h1{font-size:1.2rem;line-height:1.3}
h2{font-size:1rem}
.field{font-size:.925rem;font-weight:500}
.field input,.field select{display:block;width:100%;min-height:2.9rem;margin-top:.2rem;padding:.5rem .7rem;border:1px solid var(--muted);border-radius:8px;
background:var(--card);color:inherit;font:inherit;font-size:1rem;font-weight:400}
a{color:var(--link)}
:focus-visible{outline:3px solid var(--link);outline-offset:2px}
.test-banner{background:#ffc53d;color:#3b2a00;padding:.4rem 1rem;text-align:center;font-size:.85rem;font-weight:600}
.card,.stack{display:flex;flex-direction:column;gap:.75rem}
.card{width:min(27rem,100% - 1.5rem);margin:clamp(.75rem,6vw - .6rem,4rem) auto 1rem;padding:clamp(1.25rem,5vw,2rem);gap:1rem;
background:var(--card);border:1px solid var(--line);border-radius:14px}
.hidden{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
.seller,.heading{display:flex;align-items:center;gap:.7rem;font-weight:600;font-size:1.05rem}
.seller img{border-radius:8px;background:#fff}
.lines.fine{font-size:.8rem}
.complaint{margin-top:.2rem;color:var(--bad)}
.poster h1{font-size:1.7rem}
@media(scripting:none){.needs-script{display:none!important}}
.muted{color:var(--muted)}
.small{font-size:.875rem}
.center{text-align:center}
.total{font-size:2rem;font-weight:700;line-height:1.15;letter-spacing:-.02em;font-variant-numeric:tabular-nums}
.lines{border-top:1px solid var(--line);padding-top:.75rem;font-size:.925rem}
.lines div{display:flex;flex-wrap:wrap;justify-content:space-between;gap:0 1rem;padding:.15rem 0}
.lines dt{color:var(--muted);flex:none}
.lines .long{font:.8rem/1.75 ui-monospace,monospace}
.lines dd{margin-left:auto;text-align:right;font-variant-numeric:tabular-nums}
.lines .sum,.lines .sum dt{color:var(--text);font-weight:600}
.button{display:block;width:100%;min-height:3.25rem;padding:.8rem 1rem;border:0;border-radius:10px;background:var(--accent);color:#fff;
font:inherit;font-weight:600;font-size:1.05rem;text-align:center;text-decoration:none;cursor:pointer}
.button:hover{filter:brightness(1.08)}
.button:disabled{opacity:.6;cursor:progress}
.button.quiet{min-height:2.75rem;padding:.55rem 1rem;background:none;color:var(--text);border:1px solid var(--line);font-size:.95rem}
.notice{padding:.7rem .9rem;border-radius:10px;background:var(--warn-bg);color:var(--warn);font-size:.925rem}
.notice.good,.mark.good{background:var(--good-bg);color:var(--good)}
.notice.bad,.mark.bad{background:var(--bad-bg);color:var(--bad)}
.mark{display:grid;flex:none;place-items:center;width:2.5rem;height:2.5rem;border-radius:50%;background:var(--warn-bg);color:var(--warn)}
summary{padding:.5rem 0;color:var(--muted);font-size:.925rem;cursor:pointer}
footer{padding:0 1rem 2rem;color:var(--muted);font-size:.8rem;text-align:center}
@media print{body{background:none}.card{width:15cm;margin:1rem auto}.button,.no-print{display:none}}
`.replaceAll("\n", "");
