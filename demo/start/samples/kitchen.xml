<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <id>urn:example:kitchen</id>
  <title>The Sample Kitchen</title>
  <subtitle>A made-up cookery column.</subtitle>
  <author><name>The Sample Kitchen</name></author>
  <updated>2026-12-20T10:00:00Z</updated>
  <entry>
    <id>urn:example:kitchen:1</id>
    <title>A loaf that rises while you sleep</title>
    <link href="story.html?kitchen-1" />
    <summary>Five minutes of mixing at night, and a hot oven in the morning.</summary>
    <updated>2026-12-20T10:00:00Z</updated>
  </entry>
  <entry>
    <id>urn:example:kitchen:2</id>
    <title>One tray of roast roots, three suppers</title>
    <link href="story.html?kitchen-2" />
    <summary>A salad on the first day, a soup on the second and a pie on the third.</summary>
    <updated>2026-12-17T10:00:00Z</updated>
  </entry>
  <entry>
    <id>urn:example:kitchen:3</id>
    <title>Pears in ginger and black tea</title>
    <link href="story.html?kitchen-3" />
    <summary>Poach them slowly, then boil the pot down to a syrup.</summary>
    <updated>2026-12-13T10:00:00Z</updated>
  </entry>
  <entry>
    <id>urn:example:kitchen:4</id>
    <title>What to do with half a cabbage</title>
    <link href="story.html?kitchen-4" />
    <summary>Char it in wedges, and finish it with butter and lemon.</summary>
    <updated>2026-12-09T10:00:00Z</updated>
  </entry>
  <entry>
    <id>urn:example:kitchen:5</id>
    <title>The case for a smaller pan</title>
    <link href="story.html?kitchen-5" />
    <summary>Sauces for two burn less when they have some depth.</summary>
    <updated>2026-12-04T10:00:00Z</updated>
  </entry>
</feed>
