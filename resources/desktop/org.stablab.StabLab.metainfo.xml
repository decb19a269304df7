<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.stablab.StabLab</id>
  <name>StabLab</name>
  <summary>Watch an LP solution turn into stabbing lines</summary>
  <!-- AppStream requires this. It covers this file alone. -->
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Draw segments and unit squares, and see the LP for stabbing them with the fewest horizontal and vertical lines.
      Step through its threshold rounding, give it as a lecture, and hand it out on paper or as a web page.
    </p>
  </description>
  <launchable type="desktop-id">stablab.desktop</launchable>
  <provides>
    <binary>stablab</binary>
    <binary>stablab-cli</binary>
    <mediatype>application/x-stablab</mediatype>
    <mediatype>application/x-stablab-lecture</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
