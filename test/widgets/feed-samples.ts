/** Feeds in the shapes that sites publish, each with its items as `[title, url, date, summary]`. */

export const BASE = 'https://site.example/news/feed';

export const samples: Record<string, [source: string, ...items: (string | undefined)[][]]> = {
  'a blog’s RSS 2.0': [
    `\n<?xml version="1.0" encoding="UTF-8"?><?xml-stylesheet href="a.xsl"?><!-- <item> -->
    <rss version="2.0"><channel><title>Blog</title><image><title>Logo</title></image>
    <item><media:title>Photo</media:title><title>It&#8217;s Q&amp;amp;A &ndash; AT&T&#146;s caf&eacute;</title>
      <atom:link rel="self" href="/self"/><link>\n /a?x=1&copy=2&amp;y=3 </link>
      <pubDate>Tue, 4 Mar 2025 09:05:00 +0530</pubDate>
      <description><![CDATA[<p>One&nbsp;<b>t</b>wo</p><script>x()</script><img src="/p.gif" alt="a>b"><p>3 < 4</p>]]></description></item>
    <item><title><![CDATA[The <dialog> element]]></title><guid>https://site.example/b</guid></item>
    <item><title>&lt;em&gt;New&lt;/em&gt; &notes;</title><link>javascript:alert(1)</link>
      <guid isPermaLink="false">https://site.example/?p=1</guid><description>Raw<br>tags</description></item>
    <item><enclosure url="4.mp3"/></item></channel></rss>`,
    [
      'It’s Q&A – AT&T’s café',
      'https://site.example/a?x=1&copy=2&y=3',
      '2025-03-04T03:35:00.000Z',
      'One two 3 < 4',
    ],
    ['The <dialog> element', 'https://site.example/b', undefined, ''],
    ['New &notes;', undefined, undefined, 'Raw tags'],
    ['', 'https://site.example/news/4.mp3', undefined, ''],
  ],
  'RSS 1.0': [
    `<rdf:RDF><channel><items><rdf:Seq><rdf:li rdf:resource="x"/></rdf:Seq></items></channel>
    <item rdf:about="https://site.example/1"><title>論文</title><dc:date>2025-03-04T09:00+09:00</dc:date></item></rdf:RDF>`,
    ['論文', 'https://site.example/1', '2025-03-04T00:00:00.000Z', ''],
  ],
  Atom: [
    `<feed xml:base="/blog/"><entry xml:base="2025/"><source><title>Other</title></source>
      <title>&lt;b&gt;x&lt;/b&gt; &amp;amp;</title><link rel="replies" href="c"/><link href='one'/>
      <updated>2025-03-05T00:00:00Z</updated><published>2025-03-04T10:00:00.123-08:00</published>
      <content type="xhtml"><div><p>a &lt;b&gt;</p><p>c</p></div></content></entry>
    <entry><title type="html">R&amp;amp;D &lt;i>now</title>
      <media:group><media:description>Video</media:description></media:group></entry></feed>`,
    ['<b>x</b> &amp;', 'https://site.example/blog/2025/one', '2025-03-04T18:00:00.000Z', 'a <b> c'],
    ['R&D now', undefined, undefined, 'Video'],
  ],
  'Atom with a prefix, cut short': [
    '<a:feed><a:entry><a:title>One</a:title><a:link href="//b.example/"/><a:summ',
    ['One', 'https://b.example/', undefined, ''],
  ],
  'RSS after a server’s warning': [
    '<br />\n<b>Warning</b>: on line 3<br>\n<rss><channel><item><title>One</title></item></channel></rss>',
    ['One', undefined, undefined, ''],
  ],
  'JSON Feed': [
    `{ "version": "https://jsonfeed.org/version/1.1", "items": [null,
      { "id": 1, "title": "A &#038; B", "url": "a", "content_html": "<p>Hi</p>", "date_published": "2025-03-04T10:00:00Z" },
      { "id": "https://site.example/2", "title": null, "url": "data:,x", "content_text": "1 <b> 2" }] }`,
    ['A & B', 'https://site.example/news/a', '2025-03-04T10:00:00.000Z', 'Hi'],
    ['', 'https://site.example/2', undefined, '1 <b> 2'],
  ],
  'an entity bomb': [
    `<!DOCTYPE rss [<!ENTITY e0 "ha">${Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')}]>
    <rss><channel><item><title>&e30;</title></item></channel></rss>`,
    ['&e30;', undefined, undefined, ''],
  ],
  'no items': ['<rss><channel/></rss>'],
};
