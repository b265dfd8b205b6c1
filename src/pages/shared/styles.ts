import { readableOn } from '../../../domain/values/color.ts'

/** In the club's colour, as far as that can be read in light and in dark. */
export const colorsFor = (color?: string | null): string =>
  `:root{--accent:${readableOn('#f3f4f1', color)}}@media screen and (prefers-color-scheme:dark){:root{--accent:${color ? readableOn('#1d2320', color) : '#74d3a4'}}}`

export const styles = `
:root{color-scheme:light dark;--page:#f3f4f1;--card:#fff;--text:#1c2420;--soft:#55615a;--line:#7f8b84;--on-accent:#fff;--bad:#b3261e;--bad-back:#fdf0ee}
@media screen and (prefers-color-scheme:dark){:root{--page:#131715;--card:#1d2320;--text:#edf1ee;--soft:#a9b4ad;--line:#717d76;--on-accent:#101412;--bad:#ffb4ab;--bad-back:#38201e}}
*{box-sizing:border-box}
body{margin:0;padding:1.25rem 1rem 3rem;background:var(--page);color:var(--text);font:1rem/1.55 system-ui,sans-serif;overflow-wrap:anywhere}
header,main{max-width:34rem;margin:0 auto}
header{display:flex;justify-content:space-between;align-items:center;gap:.75rem;padding:0 .25rem 1rem}
header img{flex:none;max-width:6rem;height:2.75rem;padding:.15rem;border-radius:.4rem;background:#fff;object-fit:contain}
header span{flex:none}
header strong{flex:1;line-height:1.25;color:var(--accent);font-size:1.1rem}
header a{flex:none;font-size:.9rem}
main{padding:clamp(1.25rem,5vw,2.25rem);background:var(--card);border-radius:.9rem;box-shadow:0 1px 3px #0002}
main>:last-child{margin-bottom:0}
h1{margin:0 0 .75rem;font-size:1.6rem;line-height:1.2}
a{color:var(--accent)}
.soft{color:var(--soft);font-size:.9rem;font-weight:400}
.mark{display:grid;place-items:center;width:3rem;height:3rem;margin-bottom:1rem;border-radius:50%;background:var(--accent);color:var(--on-accent)}
.mark.no{background:var(--bad)}
form{margin-top:1.5rem}
.field{margin-bottom:1.1rem}
label{display:block;margin-bottom:.3rem;font-weight:600}
fieldset{min-width:0;margin:0 0 1.1rem;padding:.9rem 1rem 0;border:1px solid var(--line);border-radius:.5rem}
legend{padding:0 .35rem;font-weight:600}
fieldset .field:has(.tick){margin-bottom:.6rem}
fieldset .tick label{font-weight:400}
input,select,textarea{width:100%;min-height:2.9rem;padding:.55rem .75rem;border:1px solid var(--line);border-radius:.5rem;background:transparent;color:inherit;font:inherit}
select,option{background:var(--card)}
.tick{display:flex;gap:.7rem;align-items:flex-start}
.tick input{flex:none;width:1.5rem;height:1.5rem;min-height:0;margin:0;accent-color:var(--accent)}
.field .soft{margin:.3rem 0 0}
:focus-visible{outline:3px solid var(--accent);outline-offset:2px}
[aria-invalid=true]{border:2px solid var(--bad)}
.error{margin:.3rem 0 0;color:var(--bad);font-size:.95rem}
.summary{margin:1.25rem 0;padding:.85rem 1rem;border-left:4px solid var(--bad);border-radius:.4rem;background:var(--bad-back)}
.summary p,.summary ul{margin:0}
.summary a{color:var(--bad)}
.trap{position:absolute;left:-200vw;width:1px;height:1px;overflow:hidden}
button{width:100%;min-height:3rem;padding:.6rem 1.25rem;border:0;border-radius:.5rem;background:var(--accent);color:var(--on-accent);font:inherit;font-weight:600;cursor:pointer}
.embedded{padding:.25rem;background:none}
.embedded header strong,.embedded header img{display:none}
.embedded header{justify-content:flex-end;padding:0 .5rem .25rem}
.embedded header a{padding:.3rem .6rem;border-radius:.4rem;background:var(--card)}
button:hover{filter:brightness(1.1)}
`
