/** The stock widgets, as their headings and `widgetTypes` name them. Those need not wait for `en.ts`. */
export const stockNames = {
  basics: 'Basics',
  fromTheWeb: 'From the web',
  note: 'Note',
  noteExplained: 'Plain text, saved as you type.',
  links: 'Links',
  linksExplained: 'A list of your own links.',
  html: 'HTML',
  htmlExplained: 'Your own HTML, isolated from the page.',
  frame: 'Web page',
  frameExplained: 'Another page, in a frame.',
  feed: 'Feed',
  feedExplained: 'Headlines from an RSS, Atom or JSON feed.',
};
