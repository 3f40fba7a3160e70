// Declares the tags to the type checkers of React, Vue and Svelte. The manifest gives the names, and each type
// is looked up on the element's class, so that the two cannot disagree.

const comment = (text) => (text ? `  /** ${text.replace(/\s+/g, ' ')} */\n` : '');

const writableFields = (tag) =>
  tag.members.filter((member) => member.kind === 'field' && !member.readonly && !member.static);

/** A property's type is that of its getter. These setters accept more types. */
const SETTERS = {
  activePage: 'wi.Target | null',
  height: 'number | `${number}` | null',
  colstart: 'number | `${number}` | false | null',
  colspan: 'number | `${number}` | false | null',
  rowspan: 'number | `${number}` | false | null',
  minWidth: 'number | `${number}` | false | null',
  minHeight: 'number | `${number}` | false | null',
  maxColspan: 'number | `${number}` | false | null',
  maxHeight: 'number | `${number}` | false | null',
  aspectRatio: 'number | string | false | null',
  hideBelow: 'number | `${number}` | false | null',
  grid: "number | `${number}` | boolean | '' | null",
  messages: 'Partial<wi.Messages> | null',
};

function propsOf(tag) {
  const typeOf = (name) => SETTERS[name] ?? `wi.${tag.name}['${name}']`;
  const fields = writableFields(tag);
  const properties = fields.map(
    ({ name, description }) => `${comment(description)}  ${name}?: ${typeOf(name)} | undefined;\n`,
  );
  // Frameworks set the property if one has the same name, so only the other attributes need an entry.
  const attributes = (tag.attributes ?? []).flatMap(({ name, fieldName, description }) => {
    const field = fields.find((field) => field.name === fieldName);
    if (!field || name === fieldName) return [];
    const type = `Attribute<${typeOf(fieldName)}>`;
    return [`${comment(description ?? field.description)}  '${name}'?: ${type} | undefined;\n`];
  });
  return `export interface ${tag.name}Props {\n${[...properties, ...attributes].join('')}}\n`;
}

const props = (tags) => `import type * as wi from '../index.js';

type Attribute<Value> = Value extends boolean ? Value | '' : Value extends number ? Value | \`\${number}\` : Value;

export type Listener<Name extends keyof wi.WiEventMap> = ((event: wi.WiEventMap[Name]) => unknown) | undefined;

export type Override<Base, Own> = Omit<Base, keyof Own> & Own;

${tags.map(propsOf).join('\n')}`;

const entries = (tags) =>
  tags
    .map(({ name, tagName, description }) => {
      const line = `  '${tagName}': Tag<wi.${name}, props.${name}Props>;\n`;
      return (comment(description) + line).replace(/^(?=.)/gm, '  ');
    })
    .join('');

const IMPORTS = `import type * as wi from '../index.js';
import type * as props from './props.js';`;

const react = (tags) => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${IMPORTS}

/** React listens for the name exactly as it is written after \`on\`. Its own \`onSelect\` never hears ours. */
type Events = { [Name in keyof wi.WiEventMap as \`on\${Name}\`]?: props.Listener<Name> };

type Tag<Element, Props> = props.Override<
  Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, 'onSelect'>,
  Props & Events
>;

interface Tags {
${entries(tags).replace(/^ {2}/gm, '')}}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
`;

const vue = (tags) => `import type { HTMLAttributes, PublicProps } from 'vue';
${IMPORTS}

type Events = { [Name in keyof wi.WiEventMap as \`on\${Capitalize<Name>}\`]?: props.Listener<Name> };

type Tag<Element, Props> = new () => Element & {
  $props: props.Override<HTMLAttributes, Props & Events> & PublicProps;
};

declare module 'vue' {
  interface GlobalComponents {
${entries(tags)}  }
}
`;

const svelte = (tags) => `import type { HTMLAttributes } from 'svelte/elements';
${IMPORTS}

type Events = { [Name in keyof wi.WiEventMap as \`on\${Name}\` | \`on:\${Name}\`]?: props.Listener<Name> };

type Tag<Element extends EventTarget, Props> = props.Override<HTMLAttributes<Element>, Props & Events>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${entries(tags)}  }
}
`;

/** The files of `dist/types`, by name. The empty modules let an app import the types like any other module. */
export function frameworkTypes(tags) {
  const files = { 'props.d.ts': props(tags) };
  for (const [name, declare] of Object.entries({ react, vue, svelte })) {
    files[`${name}.d.ts`] = declare(tags);
    files[`${name}.js`] = 'export {};\n';
  }
  return files;
}
