// The little that the build needs to know about Markdown.
const FENCE = /^( *)(`{3,})(\w*)\n(.*?)^\1\2$/gms;

/** As GitHub names a heading, so that one link works in both places. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

export const titleOf = (text) => text.match(/^# (.*)/m)[1].replaceAll('`', '');

/** A block of code, whose fence is longer than any inside it. */
export function fenced(language, code) {
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

/** Puts what `addition` returns, if anything, under each block of code. */
export const addUnderBlocks = (text, addition) =>
  text.replace(FENCE, (block, indent, _fence, language, code, offset) => {
    const section = [...text.slice(0, offset).matchAll(/^#+ (.*)/gm)].pop()?.[1];
    const added = addition({ language, code, section });
    return added ? `${block}\n\n${added.replace(/^/gm, indent)}` : block;
  });

const CODE_OR_LINK = new RegExp(`${FENCE.source}|\`[^\`\\n]*\`|\\]\\((?![a-z]+:|#)([^)\\s]+)\\)`, 'gms');

/** Replaces the address of each link or image that names a file. */
export const replaceLinks = (text, replace) =>
  text.replace(CODE_OR_LINK, (match, _indent, _fence, _language, _code, href) =>
    href ? `](${replace(href)})` : match,
  );
