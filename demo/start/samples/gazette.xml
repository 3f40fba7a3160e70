<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0">
  <channel>
    <title>Exampleton Gazette</title>
    <link>story.html</link>
    <description>Made-up news from a made-up town.</description>
    <item>
      <title>The harbour footbridge opens a month early</title>
      <link>story.html?gazette-1</link>
      <description>The walk from the station to the old town now takes six minutes, not twenty.</description>
      <pubDate>Mon, 21 Dec 2026 05:30:00 GMT</pubDate>
    </item>
    <item>
      <title>Night trams will run every quarter of an hour</title>
      <link>story.html?gazette-2</link>
      <description>Lines 2 and 5 get a weekend service until three, on trial for a year.</description>
      <pubDate>Sun, 20 Dec 2026 16:10:00 GMT</pubDate>
    </item>
    <item>
      <title>The library now lends drills, ladders and a telescope</title>
      <link>story.html?gazette-3</link>
      <description>Two hundred things join the books. The waffle iron already has a waiting list.</description>
      <pubDate>Sat, 19 Dec 2026 09:45:00 GMT</pubDate>
    </item>
    <item>
      <title>Otters are back in the mill stream</title>
      <link>story.html?gazette-4</link>
      <description>A camera under the weir has filmed a family of four, the first in decades.</description>
      <pubDate>Fri, 18 Dec 2026 12:00:00 GMT</pubDate>
    </item>
    <item>
      <title>School roofs made more power than the schools used</title>
      <link>story.html?gazette-5</link>
      <description>The surplus will heat the swimming baths through the winter.</description>
      <pubDate>Wed, 16 Dec 2026 08:20:00 GMT</pubDate>
    </item>
    <item>
      <title>The town clock is right again</title>
      <link>story.html?gazette-6</link>
      <description>It had been four minutes fast for so long that the bus timetable allowed for it.</description>
      <pubDate>Mon, 14 Dec 2026 14:05:00 GMT</pubDate>
    </item>
  </channel>
</rss>
