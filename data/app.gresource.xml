<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/worldsheet/Worldsheet">
    <file alias="style.css">ui/style.css</file>
    <file preprocess="xml-stripblanks">ui/banner.ui</file>
    <file preprocess="xml-stripblanks">ui/header.ui</file>
    <file preprocess="xml-stripblanks">ui/lectern.ui</file>
    <file preprocess="xml-stripblanks">ui/menus.ui</file>
    <file preprocess="xml-stripblanks">ui/note-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/notice.ui</file>
    <file preprocess="xml-stripblanks">ui/page-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/shape-page.ui</file>
    <file preprocess="xml-stripblanks">ui/sidebar.ui</file>
    <file preprocess="xml-stripblanks">ui/size-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/status-line.ui</file>
    <file preprocess="xml-stripblanks">ui/table-preview.ui</file>
    <file preprocess="xml-stripblanks">ui/transport.ui</file>
    <file preprocess="xml-stripblanks">ui/window.ui</file>
    <file>shaders/surface.frag</file>
    <file>shaders/surface.vert</file>
    <file alias="icons/scalable/apps/org.worldsheet.Worldsheet.svg">icons/org.worldsheet.Worldsheet.svg</file>
  </gresource>
</gresources>
