export const areaStyles = `
h2{margin:1.75rem 0 .5rem;font-size:1.15rem;line-height:1.25}
h2+.soft{margin:-.35rem 0 .5rem}
h2+form,.note+form{margin-top:.75rem}
.back{display:inline-block;margin:-.6rem 0 .35rem;padding:.4rem 0}
.note{margin:0 0 1rem;padding:.75rem 1rem;border-left:4px solid var(--accent);border-radius:.4rem;background:var(--page)}
.total{margin:.5rem 0;font-size:1.25rem;font-weight:700}
.rows{margin:.75rem 0;padding:0;list-style:none;border-top:1px solid #8884}
.rows li{display:flex;justify-content:space-between;align-items:center;gap:.75rem;min-height:3rem;padding:.45rem 0;border-bottom:1px solid #8884}
.rows li>div{flex:1;min-width:0}
.rows .soft{display:block}
.rows .soft a{display:inline-block;padding:.15rem .5rem .15rem 0}
.rows b{flex:none;font-weight:600;font-variant-numeric:tabular-nums}
.rows li:has(.go){position:relative}
.rows li:has(.go):after{content:"";flex:none;width:.5rem;height:.5rem;margin-right:.3rem;border:solid var(--soft);border-width:2px 2px 0 0;rotate:45deg}
.go{font-weight:600;text-decoration:none}
.go:after{content:"";position:absolute;inset:0}
.rows form{flex:none;margin:0}
.quiet{border:1px solid var(--accent);background:none;color:var(--accent)}
.rows button{width:auto;min-height:2.5rem;padding:.3rem .9rem}
dl{margin:.75rem 0}
dt{color:var(--soft);font-size:.9rem}
dd{margin:0 0 .5rem}
.code{display:block;width:13rem;max-width:100%;margin:1rem auto;border-radius:.4rem}
.keys{padding:0;list-style:none;font:1.05rem/1.9 ui-monospace,monospace}
.paper{margin:1rem -.5rem;padding:1rem .75rem .1rem;border-radius:.5rem;background:#fff;color:#1c2420}
.card{max-width:20rem;margin:1rem auto;padding:1rem;border:2px solid var(--accent);border-top-width:.75rem;border-radius:.9rem;text-align:center;break-inside:avoid}
.card p{margin:.15rem 0}
.card .logo{max-width:8rem;height:3rem;padding:.15rem;border-radius:.4rem;background:#fff;object-fit:contain}
.card .code{margin:.5rem auto 0}
@media print{
body{padding:0;background:none}main{box-shadow:none}.back,header span,form{display:none}
body:has(.card) :is(header,h1,main>p){display:none}
.card{position:relative;width:85.6mm;max-width:none;height:54mm;margin:0;padding:3mm 36mm 3mm 4mm;font-size:9pt;text-align:left}
.card .total{font-size:11pt;line-height:1.2}
.card .code{position:absolute;right:1mm;bottom:7mm;width:34mm}
}`
