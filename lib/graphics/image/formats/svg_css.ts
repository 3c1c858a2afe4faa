// Rewrites the newer CSS that design tools export into older forms that resvg reads. Otherwise such colours come out
// black. The patterns bound their repetitions, so that the time is linear in the length of the text.

/** Replaces each `var(--name, fallback)`. Scopes are ignored: a variable's first definition holds everywhere. */
function without_variables(text: string): string {
  const values = new Map<string, string>();
  for (const [, name, value] of text.matchAll(/[\s;{"'](--[\w-]{1,64})\s?:([^;}"'<>]{1,64})/g)) {
    if (!values.has(name)) values.set(name, value.trim());
  }
  return text.replace(
    /var\(\s?(--[\w-]{1,64})\s?(?:,((?:[^()]|\([^()]{0,64}\)){0,64}))?\)/g,
    (whole, name: string, fallback?: string) => values.get(name) ?? fallback?.trim() ?? whole,
  );
}

/** Turns `rgb(255 0 0 / 50%)` into `rgba(255,0,0,0.5)`, and the same for `hsl`. */
function with_commas(whole: string, name: string, list: string): string {
  const [first, second, third, alpha = '1'] = list.trim().split(/[\s,/]+/);
  const opacity = parseFloat(alpha) / (alpha.endsWith('%') ? 100 : 1);
  return third === undefined ? whole : `${name}a(${first.replace('deg', '')},${second},${third},${opacity})`;
}

export function with_older_css(text: string): string {
  return (
    without_variables(text)
      .replace(/\b(rgb|hsl)a?\(([^()<>]{1,64})\)/g, with_commas)
      .replace(/(?<=(?:fill|stroke|color)(?::\s?|=["']))rebeccapurple/gi, '#663399')
      .replace(/(?<=(?:fill|stroke|color)(?::\s?|=["']))currentcolor/gi, 'currentColor')
      .replace(/url\((?:&quot;|["'])(#[^&"')]{1,256})(?:&quot;|["'])\)/g, 'url($1)')
      // resvg reads this property only as an attribute.
      .replace(/<mask\s[^<>]{0,1024}>/g, (tag) =>
        /mask-type\s?:\s?alpha/.test(tag) && !tag.includes('mask-type=')
          ? `<mask mask-type="alpha"${tag.slice(5)}`
          : tag,
      )
  );
}
