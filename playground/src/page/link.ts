// The part of the address after "#".

export type Link =
  | { kind: "own" }
  | { kind: "example"; path: string }
  | { kind: "shared"; text: string; rules: string | undefined }
  | { kind: "malformed" };

export function readLink(hash: string): Link {
  // The text comes last and takes all the rest, so an "&" that was left unencoded does no harm.
  const [, rules, text] = /^#(?:rules=([^&]*)&)?text=(.*)$/s.exec(hash) ?? [];
  const [, path] = /^#example=(.*)$/s.exec(hash) ?? [];
  try {
    if (text !== undefined) {
      return { kind: "shared", text: decodeURIComponent(text), rules: rules && decodeURIComponent(rules) };
    }
    return path === undefined ? { kind: "own" } : { kind: "example", path: decodeURIComponent(path) };
  } catch {
    return { kind: "malformed" };
  }
}

export function shareHash(text: string, rules: string | undefined): string {
  return `#${rules === undefined ? "" : `rules=${encode(rules)}&`}text=${encode(text)}`;
}

export function exampleHash(path: string): string {
  return `#example=${encode(path).replaceAll("%2F", "/")}`;
}

/** Brackets and the like are encoded too, since mail and chat programs end a link at them. */
function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD")).replace(
    /[!'()*]/g,
    (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
