<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/help">
    <file>exercises.ini</file>
    <file>figures.ini</file>
    <file>symbols.ini</file>
    <file>tour.ini</file>
  </gresource>
</gresources>
