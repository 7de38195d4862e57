type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

export const XML_HEADER = '<?xml version="1.0" encoding="utf-8"?>';

/** Text for an attribute or an element. XML 1.0 cannot hold most control characters even as references, so those are spelled out. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"'\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, character => {
    const code = character.charCodeAt(0);
    return (
      ENTITIES[character] ?? ("\t\n\r".includes(character) ? `&#${code};` : `\\u${code.toString(16).padStart(4, "0")}`)
    );
  });
}

/** `content` is XML already: escaped text, or child elements, which get a line each. */
export function element(name: string, attributes: Attributes, content: string | string[] = []): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escapeXml(String(value))}"`,
  );
  const opening = `<${name}${written.join("")}`;
  if (content.length === 0) return `${opening}/>`;
  const inner =
    typeof content === "string"
      ? content
      : `\n${content.map(child => `  ${child.replaceAll("\n", "\n  ")}`).join("\n")}\n`;
  return `${opening}>${inner}</${name}>`;
}
