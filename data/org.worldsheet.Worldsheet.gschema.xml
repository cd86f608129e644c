<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.worldsheet.Worldsheet" path="/org/worldsheet/Worldsheet/">
    <key name="width" type="i">
      <range min="1" max="32767"/>
      <default>1280</default>
      <summary>Width of the window</summary>
    </key>
    <key name="height" type="i">
      <range min="1" max="32767"/>
      <default>800</default>
      <summary>Height of the window</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="sidebar" type="b">
      <default>true</default>
      <summary>Whether the controls are shown</summary>
    </key>
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light or dark</summary>
    </key>
    <key name="image-size" type="s">
      <default>'1600x1000'</default>
      <summary>Size of exported images</summary>
    </key>
    <key name="image-dark" type="b">
      <default>false</default>
      <summary>Whether exported images have a dark ground</summary>
    </key>
    <key name="document" type="s">
      <default>''</default>
      <summary>The text of the document that was last open</summary>
    </key>
    <key name="path" type="ay">
      <default>b''</default>
      <summary>The file of that document, if it has one</summary>
    </key>
  </schema>
</schemalist>
