/** A figure with three or more significant digits. */
export function figure(value: number): string {
  const digits = Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : 2;
  return value.toLocaleString('en-US', { maximumFractionDigits: digits });
}

/** A figure beside the most that it should be. A miss is bold. */
export function against(value: number, target: number | undefined, text: string = value.toFixed(2)): string {
  if (target === undefined) return text;
  return value <= target ? `${text} (target ${figure(target)})` : `**${text} (target ${figure(target)}: missed)**`;
}

/** A Markdown table. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->` in `page`, for each of `sections`. */
export function fillSections(page: string, sections: Record<string, string>): string {
  for (const [name, text] of Object.entries(sections)) {
    const start = page.indexOf(`<!-- ${name} -->`);
    const end = page.indexOf(`<!-- /${name} -->`);
    if (start < 0 || end < start) throw new Error(`The page has no section marked "${name}".`);
    page = `${page.slice(0, start)}<!-- ${name} -->\n${text}\n${page.slice(end)}`;
  }
  return page;
}
