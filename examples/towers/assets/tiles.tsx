<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="island" tilewidth="64" tileheight="64" tilecount="64" columns="16">
 <image source="tiles.png" width="1024" height="256"/>
 <tile id="0"><properties><property name="buildable" type="bool" value="true"/></properties></tile>
</tileset>
